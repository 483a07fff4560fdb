<?php

namespace TemplateOrder;

use function PHPStan\Testing\assertType;

/**
 * @psalm-template TKey of array-key
 * @template TValue
 */
interface Bag
{
    /** @return array<TKey, TValue> */
    public function toArray(): array;
}

/** @param Bag<string, float> $bag */
function mixedPrefixes(Bag $bag): void
{
    assertType('array<string, float>', $bag->toArray());
}
