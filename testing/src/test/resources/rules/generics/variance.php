<?php
// only: generics. function.variance

/** @template-covariant T */
class Source
{
    /** @var T */
    public $open; // error: generics.variance
    /** @var T */
    private $hidden;

    /** @param T $first */
    public function __construct(public readonly mixed $first) {}

    /** @param T $item */
    // error: generics.variance Template type T is declared as covariant, but occurs in contravariant position in parameter item of method Source::add().
    public function add($item) {}

    /**
     * @param callable(T): void $visit
     * @return T
     */
    public function each(callable $visit) {}
}

/** @param Source<covariant int> $source */
function drain($source) {} // error: generics.callSiteVarianceRedundant

/** @param Source<contravariant int> $source */
function fill($source) {} // error: generics.callSiteVarianceConflict

/**
 * @template-covariant T
 * @param T $value
 */
function show($value) {} // error: function.variance
