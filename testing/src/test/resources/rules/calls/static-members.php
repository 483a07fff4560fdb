<?php
// only: staticMethod. staticProperty. staticClassAccess. method.protected new.protected classConstant.protected outOfClass. callable.

abstract class Registry
{
    private const SECRET = 1;
    protected const SHARED = 2;
    private static int $secret = 1;
    protected static int $shared = 2;

    abstract public static function create(): static;
    private static function hide(): int { return 1; }
    public static function flush(): void { echo 1; }
    protected function guard(): int { return 1; }

    public function peek(): int
    {
        $constant = static::SECRET; // error: staticClassAccess.privateConstant
        return $constant + static::$secret; // error: staticClassAccess.privateProperty
    }
}

class Guarded
{
    protected function __construct() {}
}

function outside(Registry $registry, int $number): void
{
    Registry::create(); // error: staticMethod.callToAbstract
    echo Registry::hide(); // error: staticMethod.private
    $result = Registry::flush(); // error: staticMethod.void
    echo Registry::$secret; // error: staticProperty.private
    echo Registry::$shared; // error: staticProperty.protected
    echo Registry::SHARED; // error: classConstant.protected
    echo $registry->guard(); // error: method.protected
    $guard = [$registry, 'guard'];
    echo $guard(); // error: callable.inaccessibleMethod
    $guarded = new Guarded(); // error: new.protectedConstructor
    $number::flush(); // error: staticMethod.nonObject
    echo $number::$shared; // error: staticProperty.nonObject
    static::flush(); // error: outOfClass.static
    parent::flush(); // error: outOfClass.parent
}
