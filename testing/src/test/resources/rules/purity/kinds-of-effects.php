<?php
// only: impure possiblyImpure pureFunction pureMethod

class Meter
{
    public static int $total = 0;
    public ?int $value = 0;

    /** @phpstan-impure */
    public function __construct() { self::$total++; }

    /** @phpstan-impure */
    public function tick(): int { return self::$total++; }

    public function unknown(): int { return self::$total; }

    /** @phpstan-impure */
    final public function idle(): int { return 1; } // error: impureMethod.pure

    /** @phpstan-pure */
    public function fill(int &$into): int { return 1; } // error: pureMethod.parameterByRef
}

/** @phpstan-pure */
function nothing(): void {} // error: pureFunction.void

/** @phpstan-pure */
function effects(Meter $meter, string $path): int
{
    global $config; // error: impure.global
    static $calls = 0; // error: impure.static
    print 'x'; // error: impure.print
    eval('1;'); // error: impure.eval
    include $path; // error: impure.include
    require $path; // error: impure.require
    $query = $_GET; // error: impure.superglobal
    $total = Meter::$total; // error: impure.staticPropertyAccess
    $random = mt_rand(); // error: impure.functionCall
    $other = new Meter(); // error: impure.new
    $meter->tick(); // error: impure.methodCall
    $meter->unknown(); // error: possiblyImpure.methodCall
    unset($meter->value); // error: impure.propertyUnset
    exit; // error: impure.exit
}
