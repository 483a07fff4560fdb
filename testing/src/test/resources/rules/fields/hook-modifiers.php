<?php
// only: property.abstract property.final property.hook property.readOnly unset.

interface Sized
{
    abstract public int $a { get; } // error: property.abstractInInterface
    final public int $b { get; } // error: property.finalInInterface
    public readonly int $c { get; } // error: property.readOnlyInInterface
    public int $d { final get; } // error: property.abstractFinalHook
}

abstract class Shape
{
    abstract public int $a; // error: property.abstractNonHooked
    abstract public int $b { get => 1; } // error: property.abstractWithoutAbstractHook
    abstract private int $c { get; } // error: property.abstractPrivate
    private int $d { final get => 1; } // error: property.finalPrivateHook
    public readonly int $e { get => 1; } // error: property.hookReadOnly
    public static readonly int $f; // error: property.readOnlyStatic
}

class Box
{
    public int $plain = 0;
    public int $hooked { get => 1; }
    public readonly int $fixed;
    /** @readonly */
    public int $tagged;
}

function clear(Box $box): void
{
    unset($box->plain); // error: unset.possiblyHookedProperty
    unset($box->hooked); // error: unset.hookedProperty
    unset($box->fixed); // error: unset.readOnlyProperty
    unset($box->tagged); // error: unset.readOnlyPropertyByPhpDoc
    $exact = new Box();
    unset($exact->plain);
}
