<?php

namespace KnownIndexes;

use function PHPStan\Testing\assertType;

/** @param non-empty-list<int> $list */
function ofAFilledList(array $list): void
{
    $last = array_key_last($list);
    $list[$last] = 1;
    assertType('non-empty-list<int>', $list);
    $end = count($list) - 1;
    $list[$end] = 2;
    assertType('non-empty-list<int>', $list);
    $any = array_rand($list);
    $list[$any] = 3;
    assertType('non-empty-list<int>', $list);
}

/** @param list<int> $list */
function onceFound(array $list): void
{
    $first = array_key_first($list);
    if ($first !== null) {
        assertType('non-empty-list<int>', $list);
    }
    $found = array_search(5, $list, true);
    if ($found !== false) {
        $list[$found] = 6;
        assertType('non-empty-list<int>', $list);
    }
}

/** @param list<int> $list */
function eachKey(array $list): void
{
    foreach (array_keys($list) as $index) {
        $list[$index] = 0;
    }
    assertType('list<int>', $list);
}

/**
 * @param non-empty-list<int> $list
 * @param non-empty-list<int> $other
 */
function notOfAnotherList(array $list, array $other): void
{
    $last = array_key_last($other);
    $list[$last] = 1;
    assertType('non-empty-array<int<0, max>, int>', $list);
}
