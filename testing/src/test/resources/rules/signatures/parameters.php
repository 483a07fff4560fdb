<?php
// only: parameter. property.invalidPromoted function.inner

function twice($a, $a) {} // error: parameter.duplicate Redefinition of parameter $a.
function early(...$rest, $last) {} // error: parameter.variadicNotLast

// error: parameter.implicitlyNullable Deprecated in PHP 8.4: Parameter #1 $limit (int) is implicitly nullable via default value null.
function page(int $limit = null, $required) {}

// error: parameter.requiredAfterOptional Deprecated in PHP 8.0: Required parameter $b follows optional parameter $a.
function plain($a = 1, $b) {}

// error: parameter.requiredAfterOptional Deprecated in PHP 8.1: Required parameter $b follows optional parameter $a.
function nullable(?int $a = null, $b) {}

// error: parameter.defaultValue Default value of the parameter #1 $times (string) of function retry() is incompatible with type int.
function retry(int $times = 'three', float $delay = 1, ?string $label = null, ...$rest)
{
    function helper() {} // error: function.inner
}

class Point
{
    public function __construct(public int $x = 0) {}

    public function move(public int $y) {} // error: property.invalidPromoted
}
