<?php
// only: class.notFound generics. phpstan.

namespace Bounds;

/** @template T */
interface Comparable {}

/** @template T of T */
class Own {} // error: class.notFound PHPDoc tag @template T for class Bounds\Own has invalid bound type Bounds\T.

/**
 * @template A of B
 * @template B of Comparable<A>
 */
// error: class.notFound PHPDoc tag @template A for class Bounds\Mutual has invalid bound type Bounds\B.
// error: class.notFound PHPDoc tag @template B for class Bounds\Mutual has invalid bound type Bounds\A.
class Mutual {}

/** @template T of Comparable<T> */
class Sorted {} // error: class.notFound PHPDoc tag @template T for class Bounds\Sorted has invalid bound type Bounds\T.

/**
 * @template A of Comparable<B>
 * @template B
 */
class Forward {}

/**
 * @template Row of array{Key: int}
 * @template Key of Row
 */
class NamedKey {}
