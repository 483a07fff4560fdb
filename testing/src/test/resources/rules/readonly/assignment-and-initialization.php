<?php
// config: checkUninitializedProperties = true
// config: additionalConstructors = Fixture::setUp
// only: property.readOnlyAssign property.readOnlyByPhpDocAssign property.uninitialized assign.readOnly

class Invoice
{
    public readonly int $number;
    public readonly int $forgotten; // error: property.uninitializedReadonly Class Invoice has an uninitialized readonly property $forgotten. Assign it in the constructor.
    public readonly string $currency;
    public int $mutable; // error: property.uninitialized
    /** @readonly */
    public int $total = 0;

    public function __construct(Invoice $other)
    {
        echo $this->number; // error: property.uninitializedReadonly Access to an uninitialized readonly property Invoice::$number.
        $this->describe();
        $this->number = 1;
        $this->number = 2; // error: assign.readOnlyProperty Readonly property Invoice::$number is already assigned.
        $other->number = 3; // error: property.readOnlyAssignNotOnThis
        $this->chooseCurrency();
        echo $this->currency;
    }

    private function describe(): void {}

    private function chooseCurrency(): void
    {
        $this->currency = 'EUR'; // error: property.readOnlyAssignNotInConstructor Readonly property Invoice::$currency is assigned outside of the constructor.
    }

    public function leak(): void
    {
        $alias = &$this->number; // error: property.readOnlyAssignByRef
    }
}

function tamper(Invoice $invoice): void
{
    $invoice->total = 5; // error: property.readOnlyByPhpDocAssignOutOfClass @readonly property Invoice::$total is assigned outside of its declaring class.
}

class Fixture
{
    public readonly int $seed;

    public function setUp(): void
    {
        $this->seed = 4;
    }
}
