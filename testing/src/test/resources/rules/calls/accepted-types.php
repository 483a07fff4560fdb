<?php
// only: argument.type

namespace AcceptedTypes;

class Shop
{
    public function open(): void {}
    public static function build(): void {}
}

enum Size { case Small; case Medium; case Large; }

function run(callable $task): void {}
/** @param literal-string $sql */
function query(string $sql): void {}
/** @param iterable<string> $names */
function greet(iterable $names): void {}
/** @param array{'max-age': int} $options */
function cache(array $options): void {}
function count(int $number): void {}
/** @param callable(int, string): void $listener */
function listen(callable $listener): void {}

/** @param \Traversable&iterable<int> $numbers */
function calls(Shop $shop, $input, \Traversable $numbers): void
{
    run([$shop, 'open']);
    run([Shop::class, 'build']);
    run([Shop::class, 'open']); // error: argument.type
    run('AcceptedTypes\Shop::open'); // error: argument.type

    listen(function (int|string ...$all): void {});
    listen(function (int ...$all): void {}); // error: argument.type

    query('SELECT 1');
    query($input); // error: argument.type

    greet($numbers); // error: argument.type

    cache([]); // error: argument.type Parameter #1 $options of function AcceptedTypes\cache expects array{max-age: int}, array{} given.
    count([Size::Small, Size::Large]); // error: argument.type Parameter #1 $number of function AcceptedTypes\count expects int, array<int, AcceptedTypes\Size::Large|AcceptedTypes\Size::Small> given.
}
