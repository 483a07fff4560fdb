<?php
// only: argument.type, method.notFound, method.nonObject

class Column
{
    /** @param ($key is int ? string : float) $label */
    public function __construct(int|string $key, $label) {}
}

new Column(1, []); // error: argument.type Parameter #2 $label of class Column constructor expects string, array given.
$values = array_values(1); // error: argument.type Parameter #1 $array of function array_values expects array<T>, int given.

/**
 * @template T
 * @param T&Countable $counted
 */
function measure($counted): void
{
    $counted->size(); // error: method.notFound Call to an undefined method Countable&T of mixed::size().
}
