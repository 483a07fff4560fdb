<?php

namespace ArrayCallbacks;

use function PHPStan\Testing\assertType;

/**
 * @param non-empty-list<int|string|null> $items
 * @param array<string, int> $ages
 */
function callbacks(array $items, array $ages, callable $unknown): void
{
    assertType('non-empty-list<bool>', array_map(fn ($item) => $item === null, $items));
    assertType('array{a: true, b: false}', array_map('is_int', ['a' => 1, 'b' => 'x']));
    assertType('array{true, false}', array_map(is_int(...), [1, 'x']));
    assertType('array<string, mixed>', array_map($unknown, $ages));
    assertType('array<int<0, max>, int>', array_filter($items, 'is_int'));
    assertType('array<int<0, max>, string>', array_filter($items, is_string(...)));
    assertType('array<int<0, max>, int|string>', array_filter($items, fn ($item) => $item !== null));
    assertType("array<'me', int>", array_filter($ages, fn ($name) => $name === 'me', ARRAY_FILTER_USE_KEY));
    assertType('array{b: 1}', array_filter(['a' => 0, 'b' => 1]));
    assertType('string|null', array_find($items, fn ($item) => is_string($item)));
    assertType('1', array_find([1, 'x'], 'is_int'));
    assertType('string|null', array_find_key($ages, $unknown));
    assertType('float|null', array_reduce($ages, fn ($carry, $age): float => microtime(true)));
    array_walk($ages, function ($age, $name) {
        assertType('int', $age);
        assertType('string', $name);
    });
    assertType('array<string, int>', $ages);
    assertType('true', call_user_func('is_int', 1));
    assertType('true', call_user_func('is_' . 'int', 1));
    assertType('array{1, 2}', call_user_func_array('array_merge', [[1], [2]]));
}
