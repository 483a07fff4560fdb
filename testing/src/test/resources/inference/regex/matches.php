<?php

namespace Matches;

use function PHPStan\Testing\assertType;

function single(string $s): void
{
    if (preg_match('/^(?<unit>px|em):(\d+)(!)?$/', $s, $m) == 1) {
        assertType("array{0: non-falsy-string, unit: 'em'|'px', 1: 'em'|'px', 2: numeric-string, 3?: '!'}", $m);
    } else {
        assertType('array{}', $m);
    }
    if (preg_match('/(a)|(b)/', $s, $m) > 0) {
        assertType("array{non-empty-string, '', 'b'}|array{non-empty-string, 'a'}", $m);
    }
    if (preg_match('/(a)?(b)/', $s, $m, PREG_UNMATCHED_AS_NULL)) {
        assertType("array{non-falsy-string, 'a'|null, 'b'}", $m);
    }
    if (preg_match('/' . preg_quote($s, '/') . '=(\w*)/', $s, $m)) {
        assertType('array{non-falsy-string, string}', $m);
    }
}

function repeated(string $s): void
{
    preg_match_all('/(\d+)(%)?/', $s, $columns);
    assertType("array{list<string>, list<numeric-string>, list<''|'%'>}", $columns);
    preg_match_all('/(\d+)(%)?/', $s, $rows, PREG_SET_ORDER);
    assertType("list<array{0: string, 1: numeric-string, 2?: '%'}>", $rows);
    preg_replace_callback('/<(\d)>/', function (array $m): string {
        assertType('array{non-falsy-string, numeric-string}', $m);
        return '';
    }, $s);
    assertType('list<non-empty-string>|false', preg_split('/,/', $s, -1, PREG_SPLIT_NO_EMPTY));
    assertType("array{'a', ';', 'b , c'}|false", preg_split('/ *([,;]) */', 'a; b , c', 2, PREG_SPLIT_DELIM_CAPTURE));
}
