<?php
// only: requireExtends. requireImplements. sealed. selfOut.

class Base {}
class Other {}
final class Closed {}
interface Contract {}
trait Helper {}
enum Suit {}

/** @phpstan-require-extends Base */
class OnClass {} // error: requireExtends.onClass

/**
 * @phpstan-require-extends Base
 * @phpstan-require-extends Other
 */
interface Twice {} // error: requireExtends.duplicate

/** @phpstan-require-extends Closed */
interface OfFinal {} // error: requireExtends.finalClass

/** @phpstan-require-extends Helper */
interface OfTrait {} // error: requireExtends.trait

/** @phpstan-require-extends int */
interface OfScalar {} // error: requireExtends.nonObject

/** @phpstan-require-implements Contract */
interface OnInterface {} // error: requireImplements.onInterface

/** @phpstan-require-implements Base */
trait NeedsClass {} // error: requireImplements.class

/** @phpstan-require-implements Suit */
trait NeedsEnum {} // error: requireImplements.enum

/** @phpstan-require-implements Contract */
trait Sound {}

/** @phpstan-sealed Base */
trait SealedTrait {} // error: sealed.onTrait

class Builder
{
    /** @phpstan-self-out self */
    public static function make(): void {} // error: selfOut.static
}
