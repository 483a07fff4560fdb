<?php

namespace GenericResults;

use function PHPStan\Testing\assertType;

/** @template T */
abstract class Box
{
    /** @return static<string> */
    abstract public function printed(): static;

    /**
     * @template U
     * @param \Closure(T): U $change
     * @return Box<U>
     */
    abstract public function map(\Closure $change): Box;

    /** @return $this */
    abstract public function touch();

    /** @param static $other */
    public function fluent($other): void
    {
        assertType('$this(GenericResults\Box<T (class GenericResults\Box, argument)>)', $other->touch());
    }
}

/**
 * @template U
 * @param U $value
 * @return list<U>
 */
function listOf($value): array {}

/**
 * @template R of array
 * @param R $row
 * @return R&array{id: int}
 */
function withId(array $row): array {}

/**
 * @template V
 * @param Box<V> $box
 * @param array<string> $names
 */
function results(Box $box, array $names): void
{
    assertType('GenericResults\Box<string>', $box->printed());
    assertType('GenericResults\Box<list<V (function GenericResults\results(), argument)>>', $box->map(listOf(...)));
    assertType('array{id: int}', withId($names));

    $source = new class {
        /** @return V */
        public function next() {}
    };
    assertType('V (function GenericResults\results(), argument)', $source->next());
}
