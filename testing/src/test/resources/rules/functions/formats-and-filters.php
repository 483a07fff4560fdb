<?php
// only: argument.sprintf argument.fscanf argument.vsprintf argument.unused arrayFilter. arrayValues. smaller.invalid

/**
 * @param resource $stream
 * @param list<string> $any
 * @param list<null> $nulls
 */
function calls($stream, bool $long, array $any, array $nulls): void
{
    echo sprintf('%s %2$d', 'a'); // error: argument.sprintf Call to sprintf contains 2 placeholders, 1 value given.
    echo sprintf('%1$s %1$s 100%%', 'a');
    fscanf($stream, '%d %*s %d', $first); // error: argument.fscanf
    echo vsprintf('%s', $any);
    echo vsprintf('%s', $long ? ['a', 'b'] : ['a']); // error: argument.vsprintf Call to vsprintf contains 1 placeholder, 1-2 values given.
    define('LOUD', 1, true); // error: argument.unused
    $none = array_filter([]); // error: arrayFilter.empty
    $none = array_filter($nulls); // error: arrayFilter.alwaysEmpty
    $none = array_values([]); // error: arrayValues.empty
}

/** @param numeric-string $year */
function before(string $year, DateTime $date): bool
{
    return $year < $date; // error: smaller.invalid
}
