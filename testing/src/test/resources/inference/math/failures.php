<?php

namespace Failures;

use function PHPStan\Testing\assertType;
use function PHPStan\Testing\assertVariableCertainty;
use PHPStan\TrinaryLogic;

/** @param numeric-string $number */
function rejectSomeOperands(string $number, float $fraction): void
{
    assertType('float', floor($fraction));
    assertType('numeric-string', bcmod($number, '3'));
    assertType('*NEVER*', bcsqrt('-1'));
}

function dividesSafely(int $number, int $divisor): void
{
    try {
        $half = intdiv($number, 2);
        $share = intdiv($number, $divisor);
    } finally {
        assertVariableCertainty(TrinaryLogic::createYes(), $half);
        assertVariableCertainty(TrinaryLogic::createMaybe(), $share);
    }
}
