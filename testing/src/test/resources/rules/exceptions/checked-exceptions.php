<?php
// config: exceptions.check.missingCheckedExceptionInThrows = true
// config: exceptions.check.throwTypeCovariance = true
// config: exceptions.reportUncheckedExceptionDeadCatch = false
// config: exceptions.uncheckedExceptionClasses = LogicException
// config: exceptions.uncheckedExceptionRegexes = #Error$#
// only: missingType.checkedException catch. throws.notCovariant

function parse(int $mode): void
{
    try {
        echo $mode;
    } catch (TypeError) {
    }
    match ($mode) {
        1 => throw new InvalidArgumentException(),
        2 => throw new ValueError(),
        default => throw new JsonException(), // error: missingType.checkedException Function parse() throws checked exception JsonException but it's missing from the PHPDoc @throws tag.
    };
}

interface Reader
{
    /** @throws RuntimeException */
    public function read(): void;
}

class JsonReader implements Reader
{
    /** @throws JsonException */
    public function read(): void // error: throws.notCovariant
    {
        throw new JsonException();
    }
}
