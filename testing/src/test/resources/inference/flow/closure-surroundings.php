<?php

namespace ClosureSurroundings;

use function PHPStan\Testing\assertType;

function retry(callable $attempt): void
{
}

/** @param callable(int, int): void $onPair */
function eachPair(callable $onPair): void
{
}

/** @param callable(int, string): void $onEntry */
function eachEntry(callable $onEntry): void
{
}

function runThatThrowsCanBeRepeated(): void
{
    $attempts = 0;
    retry(function () use (&$attempts): void {
        $attempts++;
        assertType('bool', $attempts < 3);
        if ($attempts < 3) {
            throw new \RuntimeException();
        }
    });
}

function variadicParameterTakesOnlyASharedType(): void
{
    eachPair(function (...$numbers): void {
        assertType('int', $numbers[0]);
    });
    eachEntry(function (...$parts): void {
        assertType('mixed', $parts[0]);
    });
}
