<?php
// only: missingType.

// error: missingType.parameter Function bare() has parameter $value with no type specified.
// error: missingType.return Function bare() has no return type specified.
function bare($value) {}

// error: missingType.iterableValue Function nested() has parameter $rows with no value type specified in iterable type array.
// error: missingType.generics Function nested() return type with generic class ArrayObject does not specify its types: TKey, TValue
function nested(array $rows): ArrayObject {}

/** @param list<array> $rows */
function inner(array $rows): void {} // error: missingType.iterableValue

/** @param Closure(ReflectionClass): void $visit */
function visit(Closure $visit): void {} // error: missingType.generics

/** @param array ...$lists */
function merge(...$lists): void {} // error: missingType.iterableValue

function walk(Traversable $items): void {} // error: missingType.iterableValue

/**
 * @template T of array
 * @param T $shape
 * @param array<mixed> $any
 * @param \Traversable|int[] $numbers
 */
function complete(array $shape, array $any, $numbers, mixed $value, callable $task): Generator {}

/**
 * @template T
 * @template U = int
 */
class Pair {}

// error: missingType.generics Function pair() has parameter $pair with generic class Pair but does not specify its types: T, U (1-2 required)
function pair(Pair $pair): void {}
