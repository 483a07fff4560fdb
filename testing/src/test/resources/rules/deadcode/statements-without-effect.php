<?php
// only: deadCode. expr. ternary.result booleanAnd.result logicalOr.result function.result method.result staticMethod.result new.result

function twice(int $number) { return $number * 2; }

class Point
{
    public function __construct(public int $x = 0) {}
    public function next() { return $this->x > 0; }
    final public static function origin() { return 0; }
}

class Marker {}

function statements(int $number, bool $flag, DateTimeImmutable $date, Point $any): int
{
    $number + 1; // error: expr.resultUnused Expression "$number + 1" on a separate line does not do anything.
    $flag ? 1 : 2; // error: ternary.resultUnused
    $flag && $number; // error: booleanAnd.resultUnused Unused result of "&&" operator.
    $copy = $flag or $number; // error: logicalOr.resultUnused
    $flag && print 'yes';
    strlen('text'); // error: function.resultUnused Call to function strlen() on a separate line has no effect.
    print_r($number, true); // error: function.resultUnused
    print_r($number);
    $date->modify('+1 day'); // error: method.resultUnused Call to method DateTimeImmutable::modify() on a separate line has no effect.
    twice(1); // error: function.resultUnused Call to function twice() on a separate line has no effect.
    new Marker(); // error: new.resultUnused Call to new Marker() on a separate line has no effect.
    new Point(); // error: new.resultUnused
    Point::origin(); // error: staticMethod.resultUnused Call to Point::origin() on a separate line has no effect.
    $any->next();
    return 1;
    echo 'late'; // error: deadCode.unreachable
}
