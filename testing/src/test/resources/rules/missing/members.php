<?php
// only: missingType.

interface Repository
{
    /** @return list<int> */
    public function ids(): array;
}

// error: missingType.generics Class Users implements generic interface ArrayAccess but does not specify its types: TKey, TValue
abstract class Users implements Repository, ArrayAccess, Countable
{
    /** @var array */
    const KINDS = []; // error: missingType.iterableValue Constant Users::KINDS type has no value type specified in iterable type array.
    const INFERRED = [];

    public $name; // error: missingType.property Property Users::$name has no type specified.
    public array $rows; // error: missingType.iterableValue Property Users::$rows type has no value type specified in iterable type array.

    public function __construct(/** @var list<string> */ private array $tags) {}

    public function __set(string $name, mixed $value) {}

    public function ids(): array {}

    public function offsetExists($offset) {}

    public function count() {}
}

trait Logs
{
    public function log() {} // error: missingType.return Method Audit::record() has no return type specified.
}

class Audit
{
    use Logs { log as record; }
}
