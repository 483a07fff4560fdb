<?php

namespace Refinements;

use function PHPStan\Testing\assertType;

/**
 * @param non-empty-string $filled
 * @param lowercase-string $lower
 * @param class-string $class
 */
function keepWhatIsKnown(string $any, string $filled, string $lower, string $class): void
{
    assertType('non-empty-string', ucfirst($filled));
    assertType('non-empty-string', htmlspecialchars($filled));
    assertType('string', htmlspecialchars($filled, ENT_QUOTES));
    assertType('non-empty-string', str_pad($any, 3));
    assertType('non-empty-string', strtr($filled, 'a', 'b'));
    assertType('lowercase-string', strrev($lower));
    assertType('class-string', ltrim($class, '\\'));
    parse_str($lower, $query);
    assertType('array<int|string, array<mixed>|lowercase-string>', $query);
}

function workOutConstants(): void
{
    assertType("'ÉA'", mb_strtoupper('éa'));
    assertType("'abab'", str_repeat('ab', 2));
    assertType("'a/'", ltrim('//a/', '/'));
    assertType("'12'", strval(12));
    assertType("'2 4'", sprintf('%.0f %.0f', 2.5, 3.5));
    assertType('false', strtok('', ' '));
}

/** @param list<string> $texts */
function failOnlyWhereTheyCan(string $any, array $texts): void
{
    assertType('string', base64_decode($any));
    assertType('string|false', base64_decode($any, true));
    assertType('string', pathinfo($any, PATHINFO_EXTENSION));
    assertType('list<string>', mb_convert_encoding($texts, 'UTF-8', 'ASCII'));
    assertType('string|false', mb_convert_encoding($any, 'UTF-8', 'auto'));
    assertType('non-falsy-string', mb_internal_encoding());
    assertType('true', mb_internal_encoding('UTF-8'));
    assertType('true', mb_substitute_character('none'));
    assertType('lowercase-string&non-falsy-string', hash_hmac('sha256', $any, $any));
    assertType('non-falsy-string|false', hash_file('crc32', $any, true));
    assertType('array<int, string>', preg_filter('/a/', 'b', $texts));
}

function revealTheirArgument(string $a, string $b): void
{
    if (str_starts_with($a, 'ab')) {
        assertType('non-falsy-string', $a);
    }
    if (strtoupper($b) === 'GET') {
        assertType('non-falsy-string', $b);
    }
}
