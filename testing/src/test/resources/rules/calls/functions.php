<?php
// only: function.notFound function.void argument callable.

namespace Calls;

function pad(string $text, int $width = 10): string { return $text; }
function save(): void {}
function sum(int ...$numbers): int { return 0; }
function fill(?array &$target): void {}

/** @no-named-arguments */
function wait(int $seconds): void {}

function callers(?string $maybe, array $rest, \Stringable $label, int $number): void
{
    pad('a');
    pad(width: 3, text: 'a');
    pad(...['text' => 'a']);
    sum(1, 2, ...$rest);
    fill($created);
    printf('%s', $label);
    join(separator: ',', array: ['a']);
    missing(); // error: function.notFound Function missing not found.
    if (function_exists('optional')) {
        optional();
    }
    pad(); // error: arguments.count Function Calls\pad invoked with 0 parameters, 1-2 required.
    pad($maybe); // error: argument.type Parameter #1 $text of function Calls\pad expects string, string|null given.
    sum(1, []); // error: argument.type Parameter #2 ...$numbers of function Calls\sum expects int, array given.
    pad(width: 3); // error: argument.missing Missing parameter $text (string) in call to function Calls\pad.
    pad('a', size: 3); // error: argument.unknown Unknown parameter $size in call to function Calls\pad.
    pad('a', text: 'b'); // error: argument.duplicate
    pad(text: 'a', 3); // error: argument.positionalAfterNamed
    sum(...$number); // error: argument.unpackNonIterable
    fill([]); // error: argument.byRef
    wait(seconds: 1); // error: argument.named
    $saved = save(); // error: function.void Result of function Calls\save (void) is used.
    $later = fn () => save();
    call_user_func('Calls\pad', []); // error: argument.type Parameter #1 $text of callable passed to call_user_func() expects string, array given.
}

function values(int $number, string $name, \Closure $any): void
{
    $double = fn (int $value): int => $value * 2;
    $double('2'); // error: argument.type Parameter #1 $value of closure expects int, string given.
    $number(); // error: callable.nonCallable Trying to invoke int but it's not a callable.
    $name(); // error: callable.nonCallable Trying to invoke string but it might not be a callable.
    $any->__invoke(1, 2);
    $walk = function (int $depth) use (&$walk): void {
        $walk($depth - 1);
    };
}

/**
 * @template T of object
 * @param class-string<T> $class
 * @return T
 */
function make(string $class): object { return new $class(); }

function templates(string $name): void
{
    make(\stdClass::class);
    // error: argument.type
    // error: argument.templateType Unable to resolve the template type T in call to function Calls\make
    make($name);
}
