<?php
// config: featureToggles.bleedingEdge = true
// only: return.unusedType return.nested property.unusedType paramOut.unused parameterByRef.unused

function name(): ?string // error: return.unusedType Function name() never returns null so it can be removed from the return type.
{
    return 'name';
}

/** @return list<int|string> */
function numbers(): array // error: return.nestedUnusedType Return type list<int|string> of function numbers() can be narrowed to list<int>.
{
    return [1, 2];
}

function fill(?int &$slot): void // error: parameterByRef.unusedType Function fill() never assigns null to &$slot so it can be removed from the by-ref type.
{
    $slot = 1;
}

/** @param-out int|string $slot */
function count_into(mixed &$slot): void // error: paramOut.unusedType
{
    $slot = 1;
}

class Cache
{
    private int|string $key = 1; // error: property.unusedType Property Cache::$key (int|string) is never assigned string so it can be removed from the property type.
    private ?int $size = null;

    public function overridable(): ?int
    {
        $this->size = 1;
        return (fn (): int|false => 1)(); // error: return.unusedType Anonymous function never returns false so it can be removed from the return type.
    }
}
