<?php

namespace Reordering;

use function PHPStan\Testing\assertType;

/**
 * @param non-empty-array<string, int> $ages
 * @param \Traversable<string, int> $stream
 */
function keepTheirItems(array $ages, \Traversable $stream): void
{
    assertType('array<string, int>', array_diff_key($ages, ['a' => 1]));
    assertType('array<string, int>', iterator_to_array($stream));
    assertType('list<int>', iterator_to_array($stream, false));
    assertType('string|false', array_search(1, $ages, true));
    ksort($ages);
    assertType('non-empty-array<string, int>', $ages);
    shuffle($ages);
    assertType('non-empty-list<int>', $ages);
}
