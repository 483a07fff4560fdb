<?php
// config: featureToggles.internalTag = true
// only: function.internal method.internal staticMethod.internal property.internal staticProperty.internal classConstant.internal new.internal instanceof.internal catch.internal attribute.internal class.extendsInternal class.implementsInternal interface.extendsInternal traitUse.internal parameter.internal return.internal varTag.internal mixin.internal methodTag.internal phpstan.

namespace Vendor\Core;

/** @internal */
function helper(): void {}

class Open
{
    /** @internal */
    public const SECRET = 1;
    /** @internal */
    public static int $count = 0;
    /** @internal */
    public function reset(): void {}
    public static function make(): void {}
}

/** @internal */
#[\Attribute]
class Hidden extends Open
{
    public int $size = 0;
    public function run(): void {}
}

/** @internal */
interface Contract {}

/** @internal */
trait Shared {}

namespace Vendor\Other;

use Vendor\Core\Hidden;

function same_root(Hidden $hidden): Hidden
{
    \Vendor\Core\helper();
    $hidden->reset();
    return new Hidden();
}

namespace VendorApp;

use Vendor\Core\{Contract, Hidden, Open, Shared};

function members(Open $open, Hidden $hidden): void // error: parameter.internalClass Parameter $hidden of function VendorApp\members() has typehint with internal class Vendor\Core\Hidden.
{
    \Vendor\Core\helper(); // error: function.internal Call to internal function Vendor\Core\helper() from outside its root namespace Vendor.
    $open->reset(); // error: method.internal Call to internal method Vendor\Core\Open::reset() from outside its root namespace Vendor.
    $hidden->run(); // error: method.internalClass Call to method run() of internal class Vendor\Core\Hidden from outside its root namespace Vendor.
    $hidden->size = 1; // error: property.internalClass
    echo Open::$count; // error: staticProperty.internal
    echo Open::SECRET; // error: classConstant.internal
    Open::make();
    Hidden::make(); // error: staticMethod.internalClass Call to static method make() on internal class Vendor\Core\Hidden.
}

function names(object $value): ?Contract // error: return.internalInterface
{
    /** @var Hidden $copy */
    $copy = clone $value; // error: varTag.internalClass
    echo Hidden::class; // error: classConstant.internalClass
    try {
        $copy = new Hidden(); // error: new.internalClass Instantiation of internal class Vendor\Core\Hidden.
    } catch (Contract) { // error: catch.internalInterface
    }
    return $value instanceof Contract ? $value : null; // error: instanceof.internalInterface
}

class Child extends Hidden {} // error: class.extendsInternalClass Class VendorApp\Child extends internal class Vendor\Core\Hidden.
interface Wider extends Contract {} // error: interface.extendsInternalInterface

class User implements Contract // error: class.implementsInternalInterface
{
    use Shared; // error: traitUse.internalTrait

    #[Hidden] public int $tagged = 0; // error: attribute.internalClass
    public ?Hidden $hidden = null; // error: property.internalClass
}

/** @mixin Hidden */
class Proxy {} // error: mixin.internalClass

/** @method Hidden open() */
class Facade {} // error: methodTag.internalClass
