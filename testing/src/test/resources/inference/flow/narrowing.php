<?php

namespace Narrowing;

use function PHPStan\Testing\assertNativeType;
use function PHPStan\Testing\assertType;

enum Suit
{
    case Hearts;
    case Spades;
    case Clubs;
}

class Node
{
    public ?Node $next = null;
    public ?string $label = null;

    public function __construct(public readonly ?int $weight) {}

    public function reset(): void {}

    public function parent(): ?Node
    {
        return null;
    }
}

function comparisons(int $n, ?Node $node, Suit $suit): void
{
    if ($n > 0 && $n <= 10) {
        assertType('int<1, 10>', $n);
    } else {
        assertType('int<min, 0>|int<11, max>', $n);
    }
    if ($node?->next?->label !== null) {
        assertType('Narrowing\Node', $node);
        assertType('string', $node->next->label);
    }
    if ($suit !== Suit::Hearts) {
        assertType('Narrowing\Suit~Narrowing\Suit::Hearts', $suit);
    }
}

function rememberedUntilChanged(Node $node): void
{
    if ($node->label === null || $node->weight === null || $node->parent() === null) {
        return;
    }
    assertType('Narrowing\Node', $node->parent());
    $node->reset();
    assertType('string|null', $node->label);
    assertType('Narrowing\Node|null', $node->parent());
    assertType('int', $node->weight);
}

/** @param array<string, int|null> $map */
function offsets(array $map, string $key, string $other): void
{
    if (isset($map[$key])) {
        assertType('int', $map[$key]);
        $key = $other;
        assertType('int|null', $map[$key]);
    }
    assertType("'none'|int", $map['a'] ?? 'none');
}

/** @param array{kind: 'circle', radius: float}|array{kind: 'square', side: int} $shape */
function taggedUnion(array $shape): void
{
    if ($shape['kind'] === 'circle') {
        assertType("array{kind: 'circle', radius: float}", $shape);
    } else {
        assertType("array{kind: 'square', side: int}", $shape);
    }
}

function conditionsInVariables(?Node $node, bool $flag): void
{
    $present = $node !== null;
    if ($present) {
        assertType('Narrowing\Node', $node);
    }
    $value = null;
    if ($flag) {
        $value = 5;
    }
    if ($flag) {
        assertType('5', $value);
    }
}

/** @param positive-int $count */
function nativeTypes(?int $count, $anything): void
{
    if ($anything instanceof Node) {
        assertNativeType('Narrowing\Node', $anything);
    }
    assertNativeType('int|null', $count);
}

function matchArms(Suit $suit, int|string|null $value): void
{
    assertType("'black'|'red'", match ($suit) {
        Suit::Hearts => 'red',
        Suit::Spades, Suit::Clubs => 'black',
    });
    match (true) {
        $value === null => null,
        default => assertType('int|string', $value),
    };
}
