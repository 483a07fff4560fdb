<?php
// only: offsetAccess. offsetAssign. array. arrayUnpacking. foreach.

/**
 * @param array{id: int, name?: string} $row
 * @param list<int>|false $found
 * @param ArrayAccess<int, string> $names
 */
function users(array $row, array|false $found, ArrayAccess $names, int $number, string $text, ?array $maybe): void
{
    echo $row['id'], $row['name'] ?? '', $maybe['key'] ?? '', $text[0];
    echo $row['age']; // error: offsetAccess.notFound Offset 'age' does not exist on array{id: int, name?: string}.
    echo $row['name']; // error: offsetAccess.notFound Offset 'name' might not exist on array{id: int, name?: string}.
    echo isset($row['name'], $maybe[$row['name']]);
    echo $found[0]; // error: offsetAccess.nonOffsetAccessible Cannot access offset 0 on list<int>|false.
    echo $_GET[new stdClass()]; // error: offsetAccess.invalidOffset
    echo $row[]; // error: offsetAccess.noDim
    [$first] = $number; // error: offsetAccess.nonArray
    [$left, $right] = [1]; // error: offsetAccess.notFound
    $names[1] = 'Ada';
    $names[2] = 2; // error: offsetAssign.valueType ArrayAccess<int, string> does not accept int.
    $text[] = 'x'; // error: offsetAssign.dimType Cannot assign new offset to string.
    $sizes = ['a', 0 => 'b']; // error: array.duplicateKey
    $sizes = [[] => 1]; // error: array.invalidKey
    $sizes = [...$number]; // error: arrayUnpacking.nonIterable
    foreach ($found as $item) {} // error: foreach.nonIterable
    foreach ([] as $item) {} // error: foreach.emptyArray
}
