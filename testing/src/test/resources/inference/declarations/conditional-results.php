<?php

namespace ConditionalResults;

use function PHPStan\Testing\assertType;

/**
 * @template T
 * @param T $value
 * @return ($value is null ? never : T)
 */
function required($value) {}

/**
 * @template T
 * @param T $value
 * @return (T is array ? T : list<T>)
 */
function wrap($value) {}

/** @return ($strict is true ? bool : null) */
function check(bool $strict) {}

/** @param string|list<int> $either */
function undecided(?string $name, $either, bool $strict): void
{
    assertType('string', required($name));
    assertType('list<int|string>', wrap($either));
    assertType('bool|null', check($strict));
}

/**
 * @template U of object
 * @param U|null $object
 */
function passedOn($object): void
{
    assertType('U of object (function ConditionalResults\passedOn(), argument)', required($object));
}

/**
 * @template T
 * @param T $value
 * @return (T is null ? false : (T is int ? list<T> : T))
 */
function chained($value) {}

function narrowedAtEachLevel(int|string|null $value): void
{
    assertType('list<int>|string|false', chained($value));
}
