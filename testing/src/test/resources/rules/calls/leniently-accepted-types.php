<?php
// only: argument.type

namespace LenientlyAcceptedTypes;

interface Reader {}
interface Writer {}

/** @param callable(int): int $step */
function apply(callable $step): void {}
/** @param class-string<Reader>|class-string<Writer> $class */
function open(string $class): void {}
/** @param non-falsy-string $name */
function label(string $name): void {}

class Steps
{
    public function shown(string $text): string { return $text; }
    private function hidden(string $text): string { return $text; }
    protected static function inherited(string $text): string { return $text; }

    public function run(): void
    {
        apply([$this, 'shown']); // error: argument.type
        apply([$this, 'hidden']);
        apply([self::class, 'inherited']);
        apply('LenientlyAcceptedTypes\Steps::inherited');
        apply($this->hidden(...)); // error: argument.type
    }
}

/**
 * @param class-string<Reader|Writer> $either
 * @param class-string<Reader|Steps> $other
 * @param callable-string $function
 */
function names(string $either, string $other, string $function): void
{
    open($either);
    open($other); // error: argument.type
    label($function);
}
