<?php

namespace App;

use function var_dump as show;

function save(string $order): void
{
    var_dump($order); // error: example.varDump Do not leave var_dump() in the code.
    show($order); // error: example.varDump
    \Safe\var_dump($order);
}

namespace Safe;

function var_dump(string $value): void
{
    error_log($value);
}
