<?php

namespace App;

use function PHPStan\Testing\assertType;

final class Preg
{
    /**
     * @param-out list<string> $matches
     * @return 0|1
     */
    public static function match(string $pattern, string $subject, mixed &$matches = null): int
    {
        $result = preg_match($pattern, $subject, $groups);
        $matches = array_values($groups);
        return $result === false ? throw new \RuntimeException(preg_last_error_msg()) : $result;
    }
}

function parse(string $line): void
{
    if (Preg::match('/(\d+)/', $line, $m) === 1) {
        assertType('non-empty-list<string>', $m);
    } else {
        assertType('array{}', $m);
    }
    assertType('list<string>', $m);

    if (0 < Preg::match('/\w+/', $line, $words)) {
        assertType('non-empty-list<string>', $words);
    }
}
