<?php

namespace Runtime;

use function PHPStan\Testing\assertType;

function asks(string $s, \CurlHandle $curl): void
{
    assertType('-1', version_compare('1.0RC1', '1.0'));
    assertType('true', version_compare('1.10', '1.9.9', '>='));
    assertType('bool', version_compare($s, '2', 'lt'));
    assertType('numeric-string', ini_get('precision'));
    assertType('string|false', getenv($s));
    assertType('int', curl_getinfo($curl, CURLINFO_RESPONSE_CODE));
    assertType('true', trigger_error($s, E_USER_DEPRECATED));
    openssl_encrypt($s, 'aes-128-gcm', $s, 0, $s, $tag);
    assertType('non-empty-string', $tag);
}
