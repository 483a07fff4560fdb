<?php
// only: argument.byRef greater.invalid

function &registry(): array
{
    static $entries = [];
    return $entries;
}

function copyOfRegistry(): array
{
    return registry();
}

function add(array &$entries): void
{
    $entries[] = 1;
}

function calls($start, $length, array $items): void
{
    add(registry());
    add(copyOfRegistry()); // error: argument.byRef
    var_dump($start + $length > 10);
    var_dump($items > 10); // error: greater.invalid
}
