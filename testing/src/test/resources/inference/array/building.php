<?php

namespace ArrayBuilding;

use function PHPStan\Testing\assertType;

class User
{
    public int $id = 0;
    public string $name = '';
}

/**
 * @param non-empty-list<array{id: int, name: string, nick?: string}> $rows
 * @param list<User> $users
 */
function columns(array $rows, array $users): void
{
    assertType('non-empty-list<string>', array_column($rows, 'name'));
    assertType('list<string>', array_column($rows, 'nick'));
    assertType('array{}', array_column($rows, 'age'));
    assertType('non-empty-array<int|string, int>', array_column($rows, 'id', 'nick'));
    assertType('array<int, string>', array_column($users, 'name', 'id'));
    assertType('array<string, ArrayBuilding\User>', array_column($users, null, 'name'));
    assertType("array{x: 1}", array_column([['k' => 'x', 'v' => 1]], 'v', 'k'));
}

/**
 * @param list<int> $list
 * @param array<string, int> $map
 */
function results(array $list, array $map, $any): void
{
    assertType('array{0: 1, a: 4, 1: 3}', array_merge([1, 'a' => 2], [3, 'a' => 4]));
    assertType('array{3, 2}', array_replace([1, 2], [3]));
    assertType('list<int>', array_merge($list, ...[$list, $list]));
    assertType("non-empty-array<string, int>&hasOffsetValue('a', 1)", array_merge($map, ['a' => 1]));
    assertType('array{a: 1, b: 2}', array_combine(['a', 'b'], [1, 2]));
    assertType("array{5: 'x', 6: 'x'}", array_fill(5, 2, 'x'));
    assertType('non-empty-list<int|null>', array_pad($list, 3, null));
    assertType('array{A: 1}', array_change_key_case(['a' => 1], CASE_UPPER));
    assertType('array<int, int<1, max>>', array_count_values($list));
    assertType('array<string, int>', array_diff($map, $list));
    assertType('list<string>', array_keys($map, 1));
    assertType('array<int<0, max>, int>', array_reverse($list, true));
    assertType('array{b: 2}', array_slice(['a' => 1, 'b' => 2], 1));
    assertType('array', array_slice($any, 1, 2));
    assertType('array', array_reverse($any));
    assertType('6', array_sum([1, 2, 3]));
    assertType('24', array_product([2, 3, 4]));
    assertType('string', array_rand($map));
    assertType('int|false', next($list));
    assertType('0|2', array_search('1', [1, 'x', '1']));
    assertType('array{5, 3, 1}', range(5, 1, 2));
    assertType("array{'a', 'b', 'c'}", range('a', 'c'));
    assertType('array{0.0, 0.5, 1.0}', range(0, 1, 0.5));
    assertType('non-empty-list<int<1, 1000>>', range(1, 1000));
    assertType('array{list: list<int>, map: array<string, int>}', compact('list', ['map']));
}

/** @param non-empty-list<int> $list */
function references(array $list): void
{
    $stack = [1, 2];
    array_push($stack, 3);
    array_unshift($stack, 0);
    assertType('array{0, 1, 2, 3}', $stack);
    array_pop($stack);
    array_splice($stack, 1, 1, ['x', 'y']);
    assertType("array{0, 'x', 'y', 2}", $stack);
    asort($stack);
    assertType('bool', array_is_list($stack));
    sort($stack);
    assertType("non-empty-list<0|2|'x'|'y'>", $stack);
    assertType('int', array_shift($list));
    assertType('list<int>', $list);
    arsort($list);
    assertType('array<int<0, max>, int>', $list);
}
