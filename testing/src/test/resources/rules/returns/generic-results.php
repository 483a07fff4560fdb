<?php
// only: return.type assign.propertyType

/**
 * @template T
 * @param class-string<T> $class
 * @return T
 */
function make(string $class) { return new $class(); }

/**
 * @template TKey of array-key
 * @template TValue of object
 */
class Registry
{
    /** @var array<TKey, TValue> */
    private array $items = [];

    /** @param TValue $value */
    public function put($key, $value): void { $this->items[$key] = $value; }

    /**
     * @template TPart of TValue
     * @param TPart $value
     * @return TPart
     */
    public function same($value) { return $value; }

    /** @return TValue */
    public function invented() { return new stdClass(); } // error: return.type
}

interface Member {}

class Single implements Member
{
    /** @return Iterator<int, Member> */
    public function members(): Iterator { return new ArrayIterator([$this]); }
}
