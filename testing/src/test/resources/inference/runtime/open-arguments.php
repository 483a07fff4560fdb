<?php

namespace OpenArguments;

use function PHPStan\Testing\assertType;

function keysThatMayBeKept(bool $keep): void
{
    assertType("array{'b', 'a'}|array{1: 'b', 0: 'a'}", array_reverse(['a', 'b'], $keep));
    assertType('array{array{1}}|array{array{a: 1}}', array_chunk(['a' => 1], 2, $keep));
}

/** @param non-falsy-string $text */
function lastCharacters(string $text): void
{
    assertType('non-empty-string', substr($text, -1));
    assertType('non-falsy-string', substr($text, -2));
}

function irregularTexts(string $text): void
{
    assertType('-1|0|1', version_compare(' 1', '1'));
    assertType('array|int|null', sscanf($text, '%2$s %1$d'));
}

function stateOfTheRequest(): void
{
    if (!headers_sent() && error_reporting() === 0) {
        echo 'body';
        error_reporting(E_ALL);
        assertType('bool', headers_sent());
        assertType('int', error_reporting());
    }
}
