<?php

namespace Calls;

use function PHPStan\Testing\assertType;

/** @template T */
class Box
{
    /** @param T $value */
    public function __construct(public mixed $value) {}

    /**
     * @template U
     * @param callable(T): U $mapper
     * @return self<U>
     */
    public function map(callable $mapper): self
    {
        return new self($mapper($this->value));
    }
}

/** @return ($asText is true ? string : int) */
function read(int $id, bool $asText = false): int|string
{
    return $id;
}

/** @param-out int $slot */
function fill(mixed &$slot): void
{
    $slot = 1;
}

/** @phpstan-assert-if-true string $value */
function isText(mixed $value): bool
{
    return \is_string($value);
}

function generics(): void
{
    $box = new Box(5);
    assertType('Calls\Box<int>', $box);
    assertType('Calls\Box<float>', $box->map(fn ($n) => $n * 1.5));
    $box->map(function ($n) {
        assertType('int', $n);
    });
}

function signatures(int|string $value): void
{
    assertType('int', read(1));
    assertType('string', read(asText: true, id: 1));
    assertType('Closure(mixed): bool', isText(...));
    fill($created);
    assertType('int', $created);
    if (!isText($value)) {
        assertType('int', $value);
    }
}

function capturesByReference(): void
{
    $calls = 0;
    $counter = function () use (&$calls): void {
        $calls++;
    };
    assertType('int<0, max>', $calls);
    assertType("'a'", (fn ($letter) => $letter)('a'));
}

function destructuring(): void
{
    ['id' => $id, 'tags' => [, $second]] = ['id' => 7, 'tags' => ['a', 'b']];
    assertType('7', $id);
    assertType("'b'", $second);
    $nested['x']['y'] = true;
    assertType('array{x: array{y: true}}', $nested);
}
