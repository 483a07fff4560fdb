<?php
// only: method.child method.parent method.static method.visibility method.override method.tentative parameter.

class Store
{
    public function __construct(int $size) {}
    final public function id() {}
    public function open() {}
    public function close() {}
    public function get(string $key): ?string {}
    public function put(string $key, $value = null) {}
    public function drop(string $key) {}
    public function sort(array &$items) {}
    public function copy(): static {}
    public function all(int $from, int $to) {}
    /** @return list<int> */
    public function ids(): array {}
    /** @param int $size */
    public function grow($size) {}
}

final class Cache extends Store implements Countable
{
    public function __construct(string $name, string $path) {}
    public function id() {} // error: method.parentMethodFinal Method Cache::id() overrides final method Store::id().
    public static function open() {} // error: method.static
    private function close() {} // error: method.visibility Private method Cache::close() overriding public method Store::close() should also be public.

    // error: method.childParameterType Parameter #1 $key (int) of method Cache::get() is not contravariant with parameter #1 $key (string) of method Store::get().
    // error: method.childReturnType Return type int of method Cache::get() is not covariant with return type string|null of method Store::get().
    public function get(int $key): int {}

    public function put(string $key, $value) {} // error: parameter.notOptional
    public function drop() {} // error: parameter.missing
    public function sort(array $items) {} // error: parameter.notByRef
    public function copy(): static {}
    public function all(int ...$bounds) {}
    /** @return non-empty-list<string> */
    public function ids(): array {} // error: method.childReturnType
    /** @param string $size */
    public function grow($size) {} // error: method.childParameterType
    public function count() {} // error: method.tentativeReturnType

    #[Override] // error: method.override
    public function flush() {}
}

trait Compares
{
    abstract public function equals(self $other): bool;
}

class Money
{
    use Compares;

    public function equals(self $other): bool {}
}

/** @phpstan-consistent-constructor */
class Model {}

class Post extends Model
{
    public function __construct(int $id) {} // error: parameter.notOptional
}
