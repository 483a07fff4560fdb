<?php
// only: argument.type argument.unresolvableType

function itemsOfADeadBranch(array $items): array
{
    return is_array($items) ? $items : iterator_to_array($items);
}

function optionalArguments(PDO $connection, ?int $mode, ?string $extension): void
{
    $connection->query('SELECT 1', $mode);
    echo phpversion($extension);
    $connection->query('SELECT 1', []); // error: argument.type
}
