<?php

namespace FilterValues;

use function PHPStan\Testing\assertType;

function filters(string $s): void
{
    assertType('26', filter_var('0x1A', FILTER_VALIDATE_INT, FILTER_FLAG_ALLOW_HEX));
    assertType('false', filter_var('012', FILTER_VALIDATE_INT));
    assertType('int<1, max>|false', filter_var($s, FILTER_VALIDATE_INT, ['options' => ['min_range' => 1]]));
    assertType('non-falsy-string|null', filter_var($s, FILTER_VALIDATE_EMAIL, FILTER_NULL_ON_FAILURE));
    assertType('float|false|null', filter_input(INPUT_GET, 'price', FILTER_VALIDATE_FLOAT));
    assertType('array{on: bool, off: null}', filter_var_array(['on' => $s], ['on' => FILTER_VALIDATE_BOOL, 'off' => FILTER_VALIDATE_BOOL]));
}
