<?php

namespace Loops;

use PHPStan\TrinaryLogic;
use function PHPStan\Testing\assertType;
use function PHPStan\Testing\assertVariableCertainty;

function counting(): void
{
    for ($i = 0; $i < 100000000; $i++) {
        assertType('int<0, 99999999>', $i);
    }
    assertType('int<100000000, max>', $i);
}

/** @param list<string> $words */
function collecting(array $words): void
{
    $copies = [];
    $count = 0;
    foreach ($words as $index => $word) {
        assertType('int<0, max>', $index);
        $copies[] = $word;
        $count++;
    }
    assertType('list<string>', $copies);
    assertType('int<0, max>', $count);
    assertVariableCertainty(TrinaryLogic::createMaybe(), $word);
}

function leavingTwoLoops(): void
{
    while (true) {
        while (true) {
            $reason = 'inner';
            break 2;
        }
    }
    assertType("'inner'", $reason);
}

/** @param array<string, int> $totals */
function rewritingEveryItem(array $totals): void
{
    foreach ($totals as $name => $total) {
        $totals[$name] = (float) $total;
    }
    assertType('array<string, float>', $totals);
}

function fallThrough(int $code): void
{
    $seen = 'none';
    switch ($code) {
        case 1:
            $seen = 'one';
        case 2:
            assertType('1|2', $code);
            assertType("'none'|'one'", $seen);
            break;
    }
}
