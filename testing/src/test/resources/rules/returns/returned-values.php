<?php
// only: return.type return.empty return.void return.never return.missing paramOut.type parameterByRef.type

function wrong(): int { return 'one'; } // error: return.type Function wrong() should return int but returns string.
function widened(): float { return 1; }

/** @return int */
function nothing() { return; } // error: return.empty

/** @return void */
function something() { return 1; } // error: return.void

function fail(): never { echo 'failed'; } // error: return.never
function stop(): never { exit; }

function sign(int $number): string
{
    if ($number < 0) { // error: return.missing Function sign() should return string but return statement is missing.
        return '-';
    }
}

class Meter
{
    public int $value { get => 'none'; } // error: return.type Get hook for property Meter::$value should return int but returns string.

    public function closures(): void
    {
        $arrow = fn (): int => 'one'; // error: return.type Anonymous function should return int but returns string.
        $untyped = function () { if (rand() > 0) { return 1; } };
    }
}

function clear(string &$text): void { $text = null; } // error: parameterByRef.type

/** @param-out int $count */
function counted(?int &$count): void
{
    if (rand() > 0) { // error: paramOut.type
        $count = 1;
    }
}
