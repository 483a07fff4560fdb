<?php

namespace Ends;

use function PHPStan\Testing\assertType;

/**
 * @param array{string, int, float} $row
 * @param list{0: string, 1: int, 2?: float} $open
 * @param array{name: string, age: int} $record
 */
function ofShapes(array $row, array $open, array $record): void
{
    assertType('string', reset($row));
    assertType('float', end($row));
    assertType('2', array_key_last($row));
    assertType('float|int|string', current($row));
    assertType('float|int', end($open));
    assertType('int|string', reset($record));
    assertType('string', array_shift($row));
    assertType('float', array_pop($row));
}
