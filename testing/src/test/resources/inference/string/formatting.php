<?php

namespace Formatting;

use function PHPStan\Testing\assertType;

/** @param non-empty-list<non-empty-string> $words */
function formats(string $s, int $i, array $words): void
{
    assertType("'-0042|ff  |3.14|1.5e+3'", sprintf('%05d|%-4x|%.2f|%.1e', -42, 255, 3.14159, 1500));
    assertType("'b **a'", sprintf("%2\$s %1\$'*3s", 'a', 'b'));
    assertType('non-falsy-string', sprintf('Hi %s', $s));
    assertType('numeric-string', sprintf('%.2F', $i));
    assertType('string', sprintf('%s %s', 'too few'));
    assertType('array{int|null, float|null}|null', sscanf($s, '%d%% %*s %f'));
    assertType("'a, 1'", implode(', ', ['a', 1]));
    assertType('non-empty-string', implode('', $words));
    assertType('numeric-string', number_format($i, 2, '.', ''));
}
