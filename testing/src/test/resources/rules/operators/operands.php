<?php
// only: binaryOp. assignOp. unaryOp. smaller.invalid postInc. cast. echo. print. encapsed clone. throw.notThrowable

function users(string $text, array $items, DateTime $date, ?DateTime $maybe, int $number, mixed $anything): void
{
    echo '2' * 2, $number . $text, $anything + 1, "$number";
    $merged = $items + [1];
    echo $text * 2; // error: binaryOp.invalid Binary operation "*" between string and 2 results in an error.
    echo $number / 0; // error: binaryOp.invalid
    echo -$text; // error: unaryOp.invalid
    echo $date < $number; // error: smaller.invalid
    echo $date < $maybe;
    echo (string) $date; // error: cast.string Cannot cast DateTime to string.
    echo $items; // error: echo.nonString
    print $date; // error: print.nonString
    echo "on $date"; // error: encapsedStringPart.nonString Part $date (DateTime) of encapsed string cannot be cast to string.
    $copy = clone $maybe; // error: clone.nonObject
    $text .= $items; // error: assignOp.invalid
    $items++; // error: postInc.type
    throw $date; // error: throw.notThrowable Invalid type DateTime to throw.
}
