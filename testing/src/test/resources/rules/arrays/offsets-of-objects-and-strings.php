<?php
// only: offsetAssign.dimType, offsetAssign.valueType, isset.offset

namespace OffsetsOfObjectsAndStrings;

/** @template T */
class Box {}

/**
 * @param \WeakMap<Box<int>, list<int>> $map
 * @param Box<int> $box
 * @param list<int> $numbers
 */
function write(\WeakMap $map, Box $box, Box $bare, array $numbers, array $anything): void
{
    $map[$box] = $numbers;
    $map[$bare] = $numbers; // error: offsetAssign.dimType
    $map[$box] = $anything; // error: offsetAssign.valueType
}

/** @param non-empty-string $line */
function firstCharacter(string $line): bool
{
    return isset($line[0]);
}
