<?php
// only: closure.unusedUse function.resultUnused

function shadowed(int $hidden, int $passedOn): Closure
{
    return function () use ($hidden, $passedOn) { // error: closure.unusedUse Anonymous function has an unused use $hidden.
        return function (int $hidden) use ($passedOn) {
            return $hidden + $passedOn;
        };
    };
}

function name_of(mixed $callback): string
{
    is_callable($callback); // error: function.resultUnused
    is_callable($callback, true, $name);
    return $name;
}
