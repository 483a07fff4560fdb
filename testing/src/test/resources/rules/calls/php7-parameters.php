<?php
// config: phpVersion = 70400
// only: argument.type arguments.count

function earlierNames(?string $text, ?int $time, ?array $items, array $known): void
{
    trim($text); // error: argument.type Parameter #1 $str of function trim expects string, string|null given.
    date('Y', $time); // error: argument.type Parameter #2 $timestamp of function date expects int, int|null given.
    array_merge($known, $items); // error: argument.type Parameter #2 ...$args of function array_merge expects array, array|null given.
    array_diff($known); // error: arguments.count
    date('Y');
    implode($known);
    set_error_handler(fn (int $level, string $message, string $file, int $line, array $context): bool => true);
}
