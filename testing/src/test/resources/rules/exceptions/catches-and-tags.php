<?php
// only: catch. finally. throws.

/** @throws void */
function quiet(): void
{
    throw new LogicException(); // error: throws.void Function quiet() throws exception LogicException but the PHPDoc contains @throws void.
}

/** @throws LogicException|RuntimeException */
function narrow(): void // error: throws.unusedType Function narrow() has RuntimeException in PHPDoc @throws tag but it's not thrown.
{
    throw new LogicException();
}

/** @throws RuntimeException */
function delegates(callable $work): void
{
    $work();
}

function catches(): int
{
    try {
        narrow();
    } catch (Exception) {
    } catch (LogicException) { // error: catch.alreadyCaught Dead catch - LogicException is already caught above.
    }
    try {
        /** @throws JsonException */
        echo 1;
    } catch (JsonException) {
    } catch (TypeError) { // error: catch.neverThrown Dead catch - TypeError is never thrown in the try block.
    }
    try {
        return 1; // error: finally.exitPoint This return is overwritten by a different one in the finally block below.
    } finally {
        return 2; // error: finally.exitPoint The overwriting return is on this line.
    }
}
