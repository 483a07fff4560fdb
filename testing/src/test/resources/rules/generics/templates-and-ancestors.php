<?php
// only: generics. enum.generic method.shadowTemplate callable.shadowTemplate

/** @template T of Exception */
class Box
{
    /**
     * @template T
     * @param T $item
     */
    public function hide($item) {} // error: method.shadowTemplate

    /** @param callable<T>(T): T $map */
    public function map(callable $map) {} // error: callable.shadowTemplate
}

/** @template stdClass */
class Named {} // error: generics.existingClass

/**
 * @template T of object = int
 * @template U
 */
// error: generics.templateDefaultOutOfBounds
// error: generics.requiredTypeAfterOptional
class Defaults {}

/** @template T */
enum Suit {} // error: enum.generic

/** @extends Box<int> */
// error: generics.notSubtype Type int in generic type Box<int> in PHPDoc tag @extends is not subtype of template type T of Exception of class Box.
class Numbers extends Box {}

/** @extends Box<Exception, int> */
class Crowded extends Box {} // error: generics.moreTypes

/** @extends Box<Exception> */
class Orphan {} // error: generics.noParent

/** @extends ArrayObject<int, int> */
class Confused extends Box {} // error: generics.wrongParent

/** @extends Traversable<int, int> */
interface Counts extends Traversable {}

/** @implements IteratorAggregate<int, string> */
abstract class Words implements IteratorAggregate, Counts {} // error: generics.interfaceConflict

/** @param Exception<int> $error */
function fail($error) {} // error: generics.notGeneric

/**
 * @template T
 * @param T $value
 * @return (T is Exception ? Box<T> : null)
 */
function box($value) {}
