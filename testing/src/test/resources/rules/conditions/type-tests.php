<?php
// only: function.alreadyNarrowedType function.impossibleType method.alreadyNarrowedType staticMethod.impossibleType if.

class Guard
{
    /** @phpstan-assert string $value */
    public function string(mixed $value): void { assert(is_string($value)); }

    /** @phpstan-assert-if-true int $value */
    public static function isInt(mixed $value): bool { return is_int($value); }
}

/**
 * @param resource $stream
 * @param non-empty-array<string, int> $counts
 */
function tests(string $text, int $number, $stream, array $counts, Guard $guard): void
{
    if (is_string($text)) { // error: function.alreadyNarrowedType Call to function is_string() with string will always evaluate to true.
        echo 1;
    }
    echo in_array($number, ['a'], true); // error: function.impossibleType Call to function in_array() with arguments int, array{'a'} and true will always evaluate to false.
    echo in_array($number, ['a']), is_resource($stream), array_key_exists($text, $counts), class_exists(Guard::class);
    echo method_exists($guard, 'string'); // error: function.alreadyNarrowedType
    $guard->string($text); // error: method.alreadyNarrowedType Call to method Guard::string() with string will always evaluate to true.
    echo Guard::isInt($text); // error: staticMethod.impossibleType Call to static method Guard::isInt() with string will always evaluate to false.
}
