<?php
// only: assign.propertyType

class Stack
{
    /** @var list<int> */
    private array $items = [];

    public function blamedOnce(string $item): void
    {
        $this->items[] = $item; // error: assign.propertyType
        array_pop($this->items);
    }

    public function blamedAtTheCall(string $item): void
    {
        array_push($this->items, $item); // error: assign.propertyType
    }
}
