<?php

namespace StoredClosures;

use function PHPStan\Testing\assertType;

final class Door
{
    public bool $open = false;

    public function close(): void
    {
        $this->open = false;
    }
}

function changesAnObject(Door $door): void
{
    $close = function () use ($door): void {
        $door->close();
    };
    $door->open = true;
    assertType('true', $door->open);
    $close();
    assertType('bool', $door->open);
    $door->open = true;
    call_user_func($close);
    assertType('bool', $door->open);
}

function writesAReference(): void
{
    $failed = false;
    $seen = null;
    $fail = function () use (&$failed, &$seen): void {
        $failed = $seen === null || true;
    };
    $failed = false;
    $seen = 1;
    $fail();
    assertType('bool', $failed);
    assertType('1', $seen);
}

function register(callable $handler): int
{
    return 1;
}

function seesTheResultThatItIsPassedFor(): void
{
    $id = register(function () use (&$id): void {
        assertType('int|null', $id);
    });
    assertType('int', $id);
}
