<?php
// only: impure possiblyImpure. pureFunction. pureMethod. void.pure

/** @phpstan-pure */
function noisy(int &$count, callable $callback): int // error: pureFunction.parameterByRef Function noisy() is marked as pure but parameter $count is passed by reference.
{
    echo 'hello'; // error: impure.echo Impure echo in pure function noisy().
    if ($count < 0) {
        throw new RangeException('Negative');
    }
    return $callback(); // error: possiblyImpure.functionCall Possibly impure call to a callable in pure function noisy().
}

/** @phpstan-impure */
function constant_value(): int // error: impureFunction.pure
{
    return 1;
}

function idle(int $number): void // error: void.pure Function idle() returns void but does not have any side effects.
{
    $number++;
}

function placeholder(): void {}

class Counter
{
    private int $count;

    /** @phpstan-pure */
    public function __construct()
    {
        $this->count = 0;
    }

    /** @phpstan-pure */
    public function step(): void // error: pureMethod.void
    {
        $this->count++; // error: impure.propertyAssign Impure property assignment in pure method Counter::step().
    }
}
