<?php
// only: new.abstract new.interface new.enum new.noConstructor new.private new.static new.dateTime class. argument

namespace Calls;

abstract class Base {}
enum Suit {}
class Plain { public static function make(): static { return new static(); } } // error: new.static
class Hidden { private function __construct() {} }

/** @phpstan-consistent-constructor */
class Steady
{
    public function __construct(int $size) {}
    public static function make(): static { return new static(1); }
}

function makers(): void
{
    new Base(); // error: new.abstract
    new \Countable(); // error: new.interface
    new Suit(); // error: new.enum
    new Plain(1); // error: new.noConstructor
    new Hidden(); // error: new.privateConstructor
    new Gone(); // error: class.notFound Instantiated class Calls\Gone not found.
    new PLAIN(); // error: class.nameCase Class Calls\Plain referenced with incorrect case: Calls\PLAIN.
    new Steady('1'); // error: argument.type Parameter #1 $size of class Calls\Steady constructor expects int, string given.
    new \DateTime('first monday of september 2020, midnight');
    new \DateTime('2020.11.17'); // error: new.dateTime
    new \DateTimeImmutable('tomorow'); // error: new.dateTimeImmutable
}
