<?php

namespace Membership;

use function PHPStan\Testing\assertType;

/**
 * @param 'a'|'b'|'c' $letter
 * @param list<'a'|'b'> $some
 */
function values(string $letter, array $some, ?int $number): void
{
    if (in_array($letter, ['a', 'b'], true)) {
        assertType("'a'|'b'", $letter);
    } else {
        assertType("'c'", $letter);
    }
    if (in_array($letter, $some, true)) {
        assertType("non-empty-list<'a'|'b'>", $some);
    } else {
        assertType("'a'|'b'|'c'", $letter);
    }
    if (!in_array($number, [null, 0])) {
        assertType('int<min, -1>|int<1, max>', $number);
    }
}

/**
 * @param array{id?: int, name: string} $row
 * @param array<string, int> $ages
 */
function keys(array $row, array $ages, string $key): void
{
    if (array_key_exists('id', $row)) {
        assertType('array{id: int, name: string}', $row);
    } else {
        assertType('array{name: string}', $row);
    }
    if (array_key_exists($key, ['x' => 1, 'y' => 2])) {
        assertType("'x'|'y'", $key);
    }
    if (array_key_first($ages) === null) {
        assertType('array{}', $ages);
    } else {
        assertType('non-empty-array<string, int>', $ages);
    }
}

/**
 * @param list<int> $list
 * @param array{int}|array{string, string} $either
 */
function sizes(array $list, array $either): void
{
    if (count($list) === 2) {
        assertType('array{int, int}', $list);
    }
    if (count($list) < 1) {
        assertType('array{}', $list);
    }
    assertType('1|2', count($either));
    if (count($either) > 1) {
        assertType('array{string, string}', $either);
    } else {
        assertType('array{int}', $either);
    }
}
