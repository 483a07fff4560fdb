<?php

namespace UnitedAndIntersectedTypes;

use function PHPStan\Testing\assertType;

/**
 * @param \stdClass[] $plain
 * @param \stdClass[]|null $nullable
 * @param \Traversable|mixed[] $stated
 */
function documentedIterables(iterable $plain, ?iterable $nullable, $stated): void
{
    assertType('iterable<stdClass>', $plain);
    assertType('iterable<(int|string), stdClass>|null', $nullable);
    assertType('iterable&Traversable', $stated);
}

/**
 * @template T
 * @param T $value
 */
function narrowedTemplate($value): void
{
    if (is_array($value)) {
        foreach ($value as $item) {
            echo 'item';
        }
        assertType('array<mixed>&T (function UnitedAndIntersectedTypes\narrowedTemplate(), argument)', $value);
    }
}

function fewArrays(bool $left, bool $right): void
{
    $pair = [$left, $right];
    if ($pair !== [true, false]) {
        assertType('array{false, false}|array{false, true}|array{true, true}', $pair);
    }
}

function arrayOrEmpty(mixed $value): void
{
    assertType('array<mixed>', is_array($value) ? $value : []);
    if (!is_array($value) && $value) {
        assertType("mixed~(0|0.0|''|'0'|array<mixed, mixed>|false|null)", $value);
    }
}

/** @param array{width?: int, height?: int} $size */
function optionalKeysOrEmpty(array $size): void
{
    assertType('array{}|array{width?: int, height?: int}', $size !== [] && rand() ? $size : []);
}

function castObject(): void
{
    $options = (object) ['depth' => 1];
    $options->depth = 'deep';
    assertType("'deep'", $options->depth);
    if (isset($options->other)) {
        assertType('mixed~null', $options->other);
    }
}
