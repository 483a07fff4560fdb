<?php
// only: argument.type function.resultUnused

/** @param list<int|stdClass> $mixedIds */
function conversions(stdClass $object, Stringable $name, array $items, array $mixedIds): void
{
    echo intval($object); // error: argument.type Parameter #1 $value of function intval expects array|bool|float|int|resource|string|null, stdClass given.
    echo strval($items); // error: argument.type Parameter #1 $value of function strval expects bool|float|int|resource|string|null, array given.
    echo strval($name), floatval($items), intval(null);
    array_map('intval', $mixedIds); // error: argument.type
}

function encodable(mixed $value): bool
{
    json_encode($value);
    return json_last_error() === JSON_ERROR_NONE;
}
