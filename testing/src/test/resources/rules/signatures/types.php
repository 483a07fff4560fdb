<?php
// only: class. parameter. return.trait return.noParent return.unresolvable unionType. nullableType. method.template

trait Greets {}
class User {}

function unknown(
    Customer $customer, // error: class.notFound Parameter $customer of function unknown() has invalid type Customer.
    Greets $host, // error: parameter.trait
    user $user, // error: class.nameCase Class User referenced with incorrect case: user.
    void $nothing, // error: parameter.void
    User&Exception $both, // error: parameter.unresolvableNativeType
    int|mixed $any, // error: unionType.mixed
    User&Countable $fine,
): ?void {} // error: nullableType.void

$greet = fn (): Greets => 1; // error: return.trait Anonymous function has invalid return type Greets.

class Root
{
    public function up(): parent {} // error: return.noParent

    /**
     * @template T
     * @param T $item
     */
    public function wrap($item): object
    {
        return new class ($item) {
            /** @param T $item */
            public function __construct(public $item) {}
        };
    }
}

/**
 * @template T
 * @return T
 */
function make() {} // error: method.templateTypeNotInParameter Template type T of function make() is not referenced in a parameter.
