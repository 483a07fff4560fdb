<?php
// only: isset. empty. nullCoalesce. nullsafe.neverNull

class Order
{
    public int $lazy;
    /** @var string */
    public $note = '';
    private int $total;

    public function __construct()
    {
        $this->total = 0;
    }

    /** @param array{id: int, tag?: string} $row */
    public function check(array $row, ?Order $other, Order $sure): void
    {
        echo isset($missing); // error: isset.variable Variable $missing in isset() is never defined.
        echo isset($row['id']); // error: isset.offset Offset 'id' on array{id: int, tag?: string} in isset() always exists and is not nullable.
        echo $row['name'] ?? ''; // error: nullCoalesce.offset Offset 'name' on array{id: int, tag?: string} on left side of ?? does not exist.
        echo isset($row['tag']), isset($this->lazy), isset($other->lazy), empty($row['id']);
        echo $this->note ?? ''; // error: nullCoalesce.property Property Order::$note (string) on left side of ?? is not nullable.
        echo isset($this->total); // error: isset.initializedProperty Property Order::$total in isset() is not nullable nor uninitialized.
        echo empty($sure); // error: empty.variable Variable $sure in empty() always exists and is not falsy.
        echo strlen($this->note) ?? 0; // error: nullCoalesce.expr Expression on left side of ?? is not nullable.
        echo $other?->note;
        echo $sure?->note; // error: nullsafe.neverNull Using nullsafe property access on non-nullable type Order. Use -> instead.
        echo $other?->note ?? ''; // error: nullsafe.neverNull
        $sure ??= $other; // error: nullCoalesce.variable Variable $sure on left side of ??= always exists and is not nullable.
    }
}
