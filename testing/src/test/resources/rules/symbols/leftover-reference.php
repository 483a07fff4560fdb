<?php
// config: featureToggles.bleedingEdge = true
// only: assign.byRef

function forgotten(array $items): void
{
    foreach ($items as &$item) {
        $item = 0;
    }
    $item = 1; // error: assign.byRefForeachExpr Assign to $item overwrites the last element from array.
}

function released(array $items): void
{
    foreach ($items as &$item) {
        $item = 0;
    }
    unset($item);
    $item = 1;
}
