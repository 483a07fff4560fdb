<?php
// only: catch. throw.

namespace ImplicitCalls;

final class Failure extends \Exception
{
}

final class Lazy
{
    /** @throws Failure */
    public function __get(string $name): int
    {
        throw new Failure();
    }

    /** @throws Failure */
    public function __toString(): string
    {
        throw new Failure();
    }

    /** @throws Failure */
    public function __clone()
    {
        throw new Failure();
    }
}

function throughMagicMethods(Lazy $lazy, \stdClass $plain): void
{
    try {
        $value = $lazy->anything;
    } catch (Failure) {
    }
    try {
        $text = "<$lazy>";
    } catch (Failure) {
    }
    try {
        $text = 'is ' . $lazy;
    } catch (Failure) {
    }
    try {
        $copy = clone $lazy;
    } catch (Failure) {
    }
    try {
        $copy = clone $plain;
    } catch (Failure) { // error: catch.neverThrown Dead catch - ImplicitCalls\Failure is never thrown in the try block.
    }
}

function throughUnpacking(\Generator $items, \ArrayAccess $row): void
{
    try {
        $all = [...$items];
    } catch (Failure) {
    }
    try {
        [$first] = $row;
    } catch (Failure) {
    }
}

function throughAClosure(callable $work, bool $wrong): void
{
    $run = function () use ($work, $wrong): void {
        $work();
        if ($wrong) {
            throw new \LogicException();
        }
    };
    try {
        $run();
    } catch (Failure) {
    }
}

function retyped(object $error): void
{
    /** @var Failure */
    throw $error;
}
