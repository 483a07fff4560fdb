<?php

namespace StringNarrowing;

use function PHPStan\Testing\assertType;

function narrows(string $s): void
{
    if (strlen($s) >= 2) {
        assertType('non-falsy-string', $s);
    }
    if (!mb_strlen($s)) {
        assertType("''", $s);
    }
    if (strpos($s, '0') !== false) {
        assertType('non-empty-string', $s);
    }
    if (str_ends_with($s, '.php')) {
        assertType('non-falsy-string', $s);
    }
    if (trim($s) !== '') {
        assertType('non-empty-string', $s);
    }
    if (substr($s, 0, 2) !== '--') {
        assertType('string', $s);
    }
    if (ctype_digit($s)) {
        assertType('numeric-string', $s);
    }
}
