<?php
// only: property.native property.missing property.extra property.static property.visibility property.readOnly property.phpDoc property.notW classConstant.

class Row
{
    final public const ID = 1;
    public const int SIZE = 1;
    public const NAME = '';

    public int $id;
    public int $size;
    public $note;
    public int $rank;
    public int $version;
    /** @var list<int> */
    public array $ids;
}

class User extends Row
{
    public const ID = 2; // error: classConstant.final
    public const SIZE = 2; // error: classConstant.missingNativeType
    protected const NAME = ''; // error: classConstant.visibility

    public string $id; // error: property.nativeType Type string of property User::$id is not the same as type int of overridden property Row::$id.
    public $size; // error: property.missingNativeType
    public string $note; // error: property.extraNativeType
    protected int $rank; // error: property.visibility
    public readonly int $version; // error: property.readOnly
    /** @var list<string> */
    public array $ids; // error: property.phpDocType
}

interface Labelled
{
    public int|string $label { get; }
    public int $weight { get; set; }
}

class Parcel implements Labelled
{
    public string $label;
    public int $weight { get => 1; } // error: property.notWritable
}

trait Limits
{
    public const MAX = 1;
    public const MIN = 0;
}

class Page
{
    use Limits;

    public const MAX = 2; // error: classConstant.value
    public const MIN = 0;
}
