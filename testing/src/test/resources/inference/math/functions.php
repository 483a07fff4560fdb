<?php

namespace MathFunctions;

use function PHPStan\Testing\assertType;

/** @param int<-3, 7> $small */
function computes(int $i, float $f, int $small): void
{
    assertType('int<0, 7>', abs($small));
    assertType('int<1, 50>', max(1, min($i, 50)));
    assertType('float|int', max($i, $f));
    assertType('2.5', max([1, 2.5, 2]));
    assertType('1024', pow(2, 10));
    assertType('int<-3, 9>', random_int($small, 9));
    assertType('float', round($i));
    assertType('*NEVER*', bcdiv('1', '0.00'));
}
