<?php

namespace RefinedValues;

use function PHPStan\Testing\assertType;

/**
 * @param array<mixed> $row
 * @param list<int> $ids
 * @param int<1, 5> $position
 */
function arrays(array $row, array $ids, int $position): void
{
    if (array_is_list($row)) {
        assertType('list', $row);
    }
    $row['id'] = 1;
    assertType("non-empty-array&hasOffsetValue('id', 1)", $row);

    unset($ids[0]);
    assertType('array<int<1, max>, int>', $ids);

    assertType("''|'b'|'c'", 'abc'[$position]);
}

enum Step { case First; case Second; }

function comparisons(): void
{
    assertType('false', Step::First < Step::Second);
    assertType('true', Step::First <= Step::First);
}

/** @param numeric-string&non-empty-string $stated */
function strings(string $stated, float $number): void
{
    assertType('non-empty-string&numeric-string', $stated);
    if ($number === 0.0) {
        assertType("'-0'|'0'", (string) $number);
    }
}
