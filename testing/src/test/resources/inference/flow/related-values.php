<?php

namespace RelatedValues;

use function PHPStan\Testing\assertType;

enum Level: int
{
    case Low = 1;
}

/** @template T */
interface Query
{
    /** @return T */
    public function first();
}

/** @mixin Query<static> */
class Record {}

class Invoice extends Record {}

/**
 * @param string|list<string> $name
 * @param ($name is string ? int : null) $value
 */
function conditionalParameter($name, $value): void
{
    assertType('int|null', $value);
    if (\is_string($name)) {
        assertType('int', $value);
    }
}

/** @param array{id: int, name: string} $row */
function keysTellValues(array $row): void
{
    foreach ($row as $column => $cell) {
        if ($column === 'id') {
            assertType('int', $cell);
        }
    }
}

function missingThingsMayAppear(string $path): void
{
    if (!\is_dir($path)) {
        assertType('bool', \is_dir($path));
    }
}

function others(Invoice $invoice, Level $level, int $number): void
{
    assertType('RelatedValues\Invoice', $invoice->first());
    assertType('false', $level == $number);
}
