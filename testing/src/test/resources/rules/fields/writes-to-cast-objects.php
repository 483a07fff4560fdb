<?php
// only: assign.propertyType

namespace WritesToCastObjects;

class Counter
{
    public int $count = 0;
}

/** @param Counter&object{count: int} $counter */
function write(object $counter): void
{
    $totals = (object) ['count' => 0, 'last' => null];
    $totals->count++;
    $totals->last = 'name';
    $counter->count = 'many'; // error: assign.propertyType
}
