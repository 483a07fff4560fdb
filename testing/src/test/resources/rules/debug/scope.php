<?php
// only: phpstan.

function none(): void
{
    \PHPStan\debugScope(); // error: phpstan.debugScope Scope is empty
}

function one(int $count): void
{
    \PHPStan\debugScope(); // error: phpstan.debugScope $count (Yes): int
}
