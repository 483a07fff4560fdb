<?php

namespace Exceptions;

use PHPStan\TrinaryLogic;
use function PHPStan\Testing\assertType;
use function PHPStan\Testing\assertVariableCertainty;

/** @throws \RangeException */
function risky(): int
{
    return 1;
}

function catchStartsAtTheThrowPoint(): void
{
    try {
        $step = 1;
        $result = risky();
        $step = 2;
    } catch (\RangeException $e) {
        assertType('1', $step);
        assertType('RangeException', $e);
        assertVariableCertainty(TrinaryLogic::createNo(), $result);
        return;
    } finally {
        assertType('1|2', $step);
    }
    assertType('2', $step);
}
