<?php

namespace OutdatedResults;

use function PHPStan\Testing\assertType;

/** @param list<int> $numbers */
function ofThePointer(array $numbers): void
{
    if (current($numbers) === 1) {
        assertType('1', current($numbers));
        next($numbers);
        assertType('int|false', current($numbers));
    }
}

function ofSettingsAndErrors(string $text): void
{
    if (ini_get('precision') === '1') {
        ini_set('precision', '2');
        assertType('bool', ini_get('precision') === '1');
    }
    if (json_last_error() === 0) {
        json_decode($text);
        assertType('bool', json_last_error() === 0);
    }
    if (preg_last_error() === 0) {
        preg_match('/a/', $text);
        assertType('bool', preg_last_error() === 0);
    }
}

function ofFiles(string $path): void
{
    if (is_dir($path)) {
        rmdir($path);
        assertType('bool', is_dir($path));
    }
    if (!defined('LOADED_SETTING')) {
        require $path;
        assertType('bool', defined('LOADED_SETTING'));
    }
}

function ofASharedItem(): void
{
    $count = 1;
    $shared = [&$count];
    $count = 2;
    assertType('array{mixed}', $shared);
}
