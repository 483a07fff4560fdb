<?php
// only: enum.

enum Suit
{
    case Hearts;
    case Spades = 1; // error: enum.caseWithValue Enum Suit is not backed, but case Spades has value 1.

    public function __construct() {} // error: enum.constructor
    public function __get($name) {} // error: enum.magicMethod
    public function __invoke() {}
    public static function cases(): array {} // error: enum.methodRedeclaration
    public static function from(string $name): self {}
}

enum Level: int // error: enum.duplicateValue Enum Level has duplicate value 1 for cases Low, Least.
{
    case Low = 1;
    case Least = 1;
    case High = 'high'; // error: enum.caseType
    case Unknown; // error: enum.missingCase
}

enum Ratio: float {} // error: enum.backingType
