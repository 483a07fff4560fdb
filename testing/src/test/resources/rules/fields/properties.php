<?php
// only: class.notFound property.callable property.default property.readOnly property.abstract property.hook property.final property.virtual property.nonHooked property.nonPublic

class User
{
    public Address $address; // error: class.notFound Property User::$address has unknown class Address as its type.
    public callable $onSave; // error: property.callableType
    public int $age = 'young'; // error: property.defaultValue Property User::$age (int) does not accept default value of type string.
    /** @var int */
    public $rank = null;
    public readonly int $id = 1; // error: property.readOnlyDefaultValue
    public readonly $key; // error: property.readOnlyNoNativeType
    /** @readonly */
    public int $version = 1; // error: property.readOnlyByPhpDocDefaultValue
    public string $name { get; } // error: property.hookWithoutBody
    abstract public string $title { get; } // error: property.abstract
    final private int $secret; // error: property.finalPrivate
    public int $zero = 0 { get => 0; } // error: property.virtualDefault
    public static int $count { get => 0; } // error: property.hookedStatic
    public string $label { get => 'user'; }
}

interface Named
{
    public string $name { get; }
    public string $plain; // error: property.nonHookedInInterface
    protected string $hidden { get; } // error: property.nonPublicInInterface
    public string $fixed { get => ''; } // error: property.hookBodyInInterface
}
