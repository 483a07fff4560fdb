<?php
// only: if. elseif. ternary. while. doWhile. boolean logical identical. notIdentical. equal. smaller. instanceof.always

function branches(object $object, int $number, bool $flag): void
{
    if ($object) { // error: if.alwaysTrue If condition is always true.
        echo 1;
    }
    $none = null;
    if ($flag) {
        echo 2;
    } elseif ($none) { // error: elseif.alwaysFalse Elseif condition is always false.
        echo 3;
    }
    echo $object ? 1 : 2; // error: ternary.alwaysTrue
    echo !$object; // error: booleanNot.alwaysFalse Negated boolean expression is always false.
    echo $flag && $object; // error: booleanAnd.rightAlwaysTrue Right side of && is always true.
    echo $none or $flag; // error: logicalOr.leftAlwaysFalse Left side of or is always false.
    echo $flag xor $object; // error: logicalXor.rightAlwaysTrue
    $flag && $object; // error: booleanAnd.resultUnused
    // error: booleanAnd.alwaysFalse Result of && is always false.
    // error: smaller.alwaysFalse Comparison operation "<" between int<6, max> and 2 is always false.
    echo $number > 5 && $number < 2;
}

function comparisons(int $number, DateTime $date): void
{
    echo $number === 'one'; // error: identical.alwaysFalse Strict comparison using === between int and 'one' will always evaluate to false.
    echo $date !== null; // error: notIdentical.alwaysTrue
    echo 1 == '1'; // error: equal.alwaysTrue
    echo $date instanceof DateTimeInterface; // error: instanceof.alwaysTrue Instanceof between DateTime and DateTimeInterface will always evaluate to true.
}

/** @param 1|2 $step */
function completeChain(int $step): string
{
    if ($step === 1) {
        return 'first';
    } elseif ($step === 2) {
        return 'second';
    } else {
        throw new LogicException();
    }
}

function loops(): void
{
    while (true) {
        if (rand(0, 1)) {
            break;
        }
    }
    do {
        echo 1;
    } while (false); // error: doWhile.alwaysFalse
    while (true) { // error: while.alwaysTrue While loop condition is always true.
        echo 2;
    }
}
