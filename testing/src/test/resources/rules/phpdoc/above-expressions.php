<?php
// only: phpDoc.parseError

function fail(?Exception $cause): void
{
    /** @var $copy Exception */ // error: phpDoc.parseError PHPDoc tag @var has invalid value ($copy Exception): Unexpected token "$copy", expected type at offset 9 on line 1
    $copy = $cause;

    /** @var $copy Exception */
    throw $copy;
}
