<?php
// only: generics. method.variance methodTag.shadow

trait Helper {}

/**
 * @template K
 * @template V
 */
class Pair {}

/** @template SELF */
class Entity {} // error: generics.existingClass PHPDoc tag @template for class Entity cannot have existing class Entity as its name.

/** @template T of Helper */
class OfTrait {} // error: generics.traitBound

/** @template T of resource */
class OfResource {} // error: generics.notSupportedBound

/** @extends Pair<int> */
class Half extends Pair {} // error: generics.lessTypes

/** @extends Pair<covariant int, string> */
class Projected extends Pair {} // error: generics.callSiteVarianceNotAllowed

/** @extends Pair<Helper, int> */
class WithTrait extends Pair {} // error: generics.trait

/**
 * @template T
 * @method T first<T>(T $item)
 */
class Shadowed // error: methodTag.shadowTemplate
{
    /**
     * @template-covariant U
     * @param U $item
     */
    public function add($item): void {} // error: method.variance
}
