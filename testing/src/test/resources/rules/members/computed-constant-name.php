<?php
// only: classConstant.nameNotString
// config: featureToggles.bleedingEdge = true

class Limits { public const MAX = 1; }

function read(string $name, ?string $optional): void
{
    echo Limits::{$name};
    echo Limits::{$optional}; // error: classConstant.nameNotString Class constant name for Limits must be a string, but string|null was given.
}
