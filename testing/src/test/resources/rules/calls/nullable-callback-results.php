<?php
// config: level = 7
// only: argument.type

/** @param callable(): int $count */
function run(callable $count): void {}

function callers(?int $maybe): void
{
    run(fn (): int => 1);
    run(fn (): ?int => $maybe); // error: argument.type
}
