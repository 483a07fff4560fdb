<?php

namespace Jumps;

use function PHPStan\Testing\assertType;

function ahead(?int $number): void
{
    if ($number === null) {
        $result = 'none';
        goto done;
    }
    assertType('int', $number);
    $result = true;
    done:
    assertType("'none'|true", $result);
}

function outOfALoop(): void
{
    while (true) {
        $found = random_int(0, 9);
        if ($found > 7) {
            goto done;
        }
    }
    done:
    assertType('int<8, 9>', $found);
}

function retried(): void
{
    $failed = false;
    retry:
    assertType('bool', $failed);
    try {
        $result = random_int(0, 9);
    } catch (\Exception $e) {
        $failed = true;
        goto retry;
    }
    assertType('int<0, 9>', $result);
}

function counted(): void
{
    $tries = 0;
    again:
    $tries++;
    if ($tries < 3) {
        goto again;
    }
    assertType('int<3, max>', $tries);
}

function back(): void
{
    done:
    $tried = 'once';
    if (random_int(0, 1)) {
        goto done;
    }
    assertType("'once'", $tried);
}
