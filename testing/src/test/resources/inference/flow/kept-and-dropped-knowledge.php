<?php

namespace KeptAndDroppedKnowledge;

use PHPStan\TrinaryLogic;

use function PHPStan\Testing\assertType;
use function PHPStan\Testing\assertVariableCertainty;

function copyOfAnUnknownValue($unknown, ?\stdClass $maybe): void
{
    assertType('mixed~null', clone $unknown);
    assertType('stdClass', clone $maybe);
}

function testedFallback(?int $first, ?int $second): void
{
    if (($first ?? $second) !== null) {
        assertType('int', $first ?? $second);
    }
}

/** @param list{0: int, 1?: int, 2?: int} $numbers */
function listAfterATernary(array $numbers): void
{
    $last = isset($numbers[2]) ? $numbers[2] : 0;
    assertType('list{0: int, 1?: int, 2?: int}', $numbers);
}

/** @param array<string, mixed>|null $options */
function matchedCaseIsThere(?array $options): void
{
    if (rand(0, 1)) {
        $mode = $options['mode'];
    }
    switch ($mode) {
        case 'fast':
            assertVariableCertainty(TrinaryLogic::createYes(), $mode);
    }
    switch ($options['level']) {
        case 3:
            assertType('true', is_array($options));
    }
}

function includedFileKeepsTypesAndUnlinksThem(?string $name): void
{
    $count = 1;
    $named = $name !== null;
    include 'settings.php';
    assertType('1', $count);
    assertVariableCertainty(TrinaryLogic::createMaybe(), $fromTheFile);
    if ($named) {
        assertType('string|null', $name);
    }
}

function unknownNamesKeepTypes(array $values, string $name): void
{
    $count = 1;
    extract($values);
    $$name = 'text';
    assertType('1', $count);
}

function typeThatTheOtherBranchCovers(bool $fresh, ?int $size, ?int $limit): void
{
    if ($fresh) {
        $size = 0;
        $limit = 'none';
    }
    if ($fresh) {
        assertType('0', $size);
        assertType("'none'", $limit);
    }
}

function testsInOneConditionAreRelated(?int $a, ?int $b, ?int $c, ?int $d): void
{
    if (($a === null && $b === null) || rand(0, 1)) {
        return;
    }
    if ($c === null && $d !== null) {
        return;
    }
    if ($a === null) {
        assertType('int', $b);
    }
    if ($c === null) {
        assertType('null', $d);
    }
}

interface Shape
{
}

function classOfAValueMayHaveAConstructor(Shape $shape): void
{
    $failure = null;
    try {
        $copy = new $shape();
    } catch (\Exception $thrown) {
        $failure = $thrown;
    }
    assertType('Exception|null', $failure);
}
