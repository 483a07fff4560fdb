<?php

namespace Paths;

use function PHPStan\Testing\assertType;

function succeeded(string $path, string $target, \SplFileInfo $info): void
{
    if (is_file($path)) {
        assertType('non-empty-string', $path);
        assertType('true', is_file($path));
    } else {
        assertType('string', $path);
    }
    if (rename($path, $target)) {
        assertType('non-empty-string', $target);
    }
    if (is_dir($info)) {
        assertType('SplFileInfo', $info);
    }
}
