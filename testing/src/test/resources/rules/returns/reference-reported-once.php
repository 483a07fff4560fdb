<?php
// only: paramOut.type

/**
 * @param list<int|string> $items
 * @param list<string> $names
 * @param-out list<int> $items
 */
function replaced(array &$items, array $names): int
{
    $items = $names; // error: paramOut.type Parameter &$items @param-out type of function replaced() expects list<int>, list<string> given.
    return 1;
}

/**
 * @param list<int|string> $items
 * @param-out list<int> $items
 */
function sometimesReplaced(array &$items, bool $reset): int
{
    if ($reset) {
        $items = [];
        return 0;
    }
    return 1; // error: paramOut.type Parameter &$items @param-out type of function sometimesReplaced() expects list<int>, list<int|string> given.
}
