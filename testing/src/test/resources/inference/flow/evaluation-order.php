<?php

namespace EvaluationOrder;

use function PHPStan\Testing\assertType;

function pair(mixed $first, mixed $second): void {}

function laterArgumentsSeeEarlierOnes(): void
{
    pair($a = 1, assertType('1', $a));
    assertType('array{1, 2, 2}', [$i = 1, ++$i, $i]);
    assertType('7', ($n = 3) + ++$n);
}

/** @param int<1, 5> $size */
function shortCircuit(?string $name, int $size): void
{
    if ($name === null || ($length = $size) > 3) {
        return;
    }
    assertType('int<1, 3>', $length);
    assertType('string', $name);
}

function throwingBranches(?int $id, string|false $line): void
{
    $id ?? throw new \LogicException();
    assertType('int', $id);
    $line !== false or exit;
    assertType('string', $line);
}
