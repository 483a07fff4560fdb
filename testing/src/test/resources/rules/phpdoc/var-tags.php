<?php
// only: varTag. class.notFound

function tags(string $name, array $rows, $any, ?Exception $error)
{
    /** @var int $other */
    $id = $any; // error: varTag.differentVariable

    /** @var int $nowhere */
    echo $name; // error: varTag.variableNotFound

    /** @var int */
    [$a, $b] = $any; // error: varTag.noVariable

    /** @var int $number */
    $number = $name; // error: varTag.nativeType PHPDoc tag @var with type int is not subtype of native type string.

    /** @var stdClass $error */
    echo 1; // error: varTag.nativeType

    /** @var Customer $customer */
    $customer = $any; // error: class.notFound

    /** @var int $item */
    foreach ($rows as $row) {} // error: varTag.differentVariable

    /** @var int $row */
    foreach ($rows as $row) {}

    /** @var list<int> $ids */
    $ids = [];

    /** @var int|null $last */
    $last = null;

    /**
     * @var array
     * @phpstan-var list<int>
     */
    $copy = $any;

    /** @var int */
    return $any;
}

/** @var int */
function misplaced() {} // error: varTag.misplaced PHPDoc tag @var above a function has no effect.
