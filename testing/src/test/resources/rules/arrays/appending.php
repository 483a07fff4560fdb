<?php
// only: offsetAccess.noDim

function fill(mixed &$slot): void { $slot = 1; }
function show(mixed $value): void { echo 1; }

function writes(array $list): void
{
    fill($list[]);
    fill($list[]['key']);
    $last = &$list[];
    $references = [&$list[]];
    $list[] .= 'tail';
    $list[]++;
    $list[]->name = 'new';
}

function reads(array $list): void
{
    show($list[]); // error: offsetAccess.noDim Cannot use [] for reading.
    $copy = $list[]; // error: offsetAccess.noDim
    $copy .= $list[]; // error: offsetAccess.noDim
    $list[] ??= 1; // error: offsetAccess.noDim
    fill($copy[$list[]]); // error: offsetAccess.noDim
}
