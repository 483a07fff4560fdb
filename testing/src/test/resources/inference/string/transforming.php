<?php

namespace Transforming;

use function PHPStan\Testing\assertType;

/** @param non-falsy-string $name */
function transforms(string $s, string $name): void
{
    assertType("'cd'", substr('abcde', -3, -1));
    assertType("'é'", mb_substr('café', -1));
    assertType('non-empty-string', substr($name, 0, 1));
    assertType("'a/b'", trim('/a/b/', '/'));
    assertType("'Up Town'", ucwords('up town'));
    assertType('lowercase-string&non-falsy-string', strtolower($name));
    assertType("array{'ab', 'c'}", str_split('abc', 2));
    assertType('non-empty-list<string>', explode(',', $s));
    assertType('list<string>', explode(',', $s, -1));
    assertType('non-falsy-string', str_replace('a', 'b', $name));
    assertType('string', str_replace('a', '', $name));
    assertType('string|null', preg_replace('/a/', 'b', $s));
    assertType("'Ba'", str_increment('Az'));
    assertType('5', strlen('café'));
    assertType('4', mb_strlen('café', 'UTF-8'));
    assertType('lowercase-string&non-falsy-string', hash('xxh3', $s));
    assertType("array{scheme: 'https', host: 'example.org', port: 8080, path: '/a', query: 'b=1'}", parse_url('https://example.org:8080/a?b=1'));
    assertType('int<0, 65535>|false|null', parse_url($s, PHP_URL_PORT));
}
