<?php
// only: parameter. return.union property. classConstant.
// config: phpVersion = 70400

function scale(int|float $factor) {} // error: parameter.unionTypeNotSupported
function size(): int|false {} // error: return.unionTypeNotSupported
function page(int $limit = null, $a = 1, $b) {}

class Limits
{
    final public const MAX = 1; // error: classConstant.finalNotSupported
}

interface Named
{
    public string $name; // error: property.inInterface
}
