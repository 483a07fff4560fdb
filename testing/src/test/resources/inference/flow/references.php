<?php

namespace References;

use function PHPStan\Testing\assertType;

function bothWays(): void
{
    $a = 1;
    $b = &$a;
    $b = 'two';
    assertType("'two'", $a);
    $a = [];
    $a[] = 3;
    assertType('array{3}', $b);
    $c = &$b;
    $c = null;
    assertType('null', $a);
}

function ended(): void
{
    $a = 1;
    $other = 2;
    $b = &$a;
    $b = &$other;
    $b = 3;
    assertType('1', $a);
    assertType('3', $other);
    unset($b);
    $b = 4;
    assertType('3', $other);
}

function onOnePath(bool $first): void
{
    $a = 1;
    $b = 2;
    if ($first) {
        $chosen = &$a;
    } else {
        $chosen = &$b;
    }
    $chosen = 'set';
    assertType("1|'set'", $a);
    assertType("2|'set'", $b);
}

function toAnItem(): void
{
    $row = ['id' => 1, 'name' => null];
    $name = &$row['name'];
    $name = 'x';
    assertType("array{id: 1, name: 'x'}", $row);
    $row['id'] = 2;
    assertType("'x'", $name);
    $row['name'] = 'y';
    assertType("'y'", $name);
    $row = [];
    $name = 'z';
    assertType('array{}', $row);
}

function fromAnItem(): void
{
    $count = 0;
    $totals = [];
    $totals['count'] = &$count;
    $count++;
    assertType('array{count: 1}', $totals);
}

function destructured(): void
{
    $pair = [1, 2];
    [, &$second] = $pair;
    $second = 'b';
    assertType("array{1, 'b'}", $pair);
}

/** @param list<string> $path */
function downATree(array $path): void
{
    $tree = [];
    $node = &$tree;
    foreach ($path as $name) {
        $node = &$node[$name];
    }
    $node['leaf'] = true;
    assertType('bool', $tree === []);
}

/** @param list<string> $words */
function inALoop(array $words): void
{
    $all = $words;
    foreach ($all as &$word) {
        $word = explode(' ', $word);
        $word = (string) $word[0];
    }
    assertType('list<string>', $all);

    foreach ($words as &$word) {
        $word = 1;
        if (random_int(0, 1)) {
            break;
        }
    }
    assertType('list<1|string>', $words);
}

function asAnArgument(): void
{
    $items = [];
    $alias = &$items;
    array_push($alias, 'a');
    assertType("array{'a'}", $items);
}

final class Holder
{
    private ?int $count = null;

    public function reset(): void
    {
        $this->count = 0;
    }

    public function throughAProperty(): void
    {
        $this->count = null;
        $count = &$this->count;
        $count = 1;
        assertType('1', $this->count);
        $this->reset();
        assertType('mixed', $count);
    }
}
