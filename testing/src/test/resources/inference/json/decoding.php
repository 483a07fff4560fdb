<?php

namespace Decoding;

use function PHPStan\Testing\assertType;

function decodes(string $json, int $flags): void
{
    assertType('array{a: array{1, 2.5, null}}', json_decode('{"a": [1, 2.5, null]}', true));
    assertType('array{stdClass}', json_decode('[{}]'));
    assertType('null', json_decode('[1,'));
    assertType('mixed~object', json_decode($json, flags: JSON_OBJECT_AS_ARRAY));
    assertType('non-empty-string', json_encode($json, $flags | JSON_THROW_ON_ERROR));
    assertType('non-empty-string|false', json_encode($json, $flags));
}
