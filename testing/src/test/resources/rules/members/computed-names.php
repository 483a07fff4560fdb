<?php
// only: variable.undefined property.only assign.propertyReadOnly

function together(bool $first): void
{
    if ($first) {
        $name = 'a';
        $a = 1;
    } else {
        $name = 'b';
        $b = 2;
    }
    echo $$name;
    $other = $first ? 'name' : 'absent';
    echo $$other; // error: variable.undefined Undefined variable: $absent
}

class Counter
{
    private int $count; // error: property.onlyWritten

    public function reset(): void
    {
        $name = 'count';
        $this->$name = 0;
    }
}

enum Suit: string
{
    case Hearts = 'H';
}

function rename_case(Suit $suit): void
{
    $suit->value = 'H'; // error: assign.propertyReadOnly Property Suit::$value is not writable.
}
