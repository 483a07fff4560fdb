<?php

namespace Writes;

use function PHPStan\Testing\assertType;

final class Node
{
    public ?int $size = null;
}

function byAComputedName(Node $node, string $name): void
{
    $node->size = null;
    $node->$name = 3;
    assertType('int|null', $node->size);
}

function recordsTwoLevelsDown(int $row, int $column): void
{
    $cells = [];
    $cells[$row][$column]['text'] = 'a';
    $cells[$row][$column]['width'] = 1;
    assertType("non-empty-array<int, non-empty-array<int, array{text: 'a', width: 1}>>", $cells);
}

/** @param \ArrayObject<int, string> $names */
function unsetOnAnObject(\ArrayObject $names): void
{
    if (isset($names[1])) {
        unset($names[1]);
        assertType('bool', isset($names[1]));
    }
}

function onTheWayOutOfALoop(): void
{
    while (true) {
        try {
            $step = 'work';
            break;
        } finally {
            $step = 'cleaned';
        }
    }
    assertType("'cleaned'", $step);
}

function storedChain(?Node $node): void
{
    $size = $node?->size;
    if ($size !== null) {
        assertType('Writes\Node', $node);
    }
}
