<?php

/** @param positive-int $count */
function dumped(int $count): void
{
    \PHPStan\dumpType($count); // error: phpstan.dumpType Dumped type: int<1, max>
    \PHPStan\dumpNativeType($count); // error: phpstan.dumpNativeType Dumped type: int
    \PHPStan\Testing\assertType('int', $count); // error: phpstan.type Expected type int, actual: int<1, max>
    \PHPStan\Testing\assertSuperType('int|string', $count);
}
// only: phpstan.
