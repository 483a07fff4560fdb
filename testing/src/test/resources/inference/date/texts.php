<?php

namespace DateTexts;

use function PHPStan\Testing\assertType;

function reads(\DateTimeImmutable $date, \DateInterval $interval): void
{
    assertType('numeric-string', $date->format('Ymd'));
    assertType('non-falsy-string', date('c'));
    assertType('int<1, 12>', idate('m'));
    assertType('int<1, max>', strtotime('last day of next month'));
    assertType('int', strtotime('1 May 1950'));
    assertType('false', strtotime('whenever'));
    assertType('DateTime', date_create('2024-02-29T10:00:00+01:00'));
    assertType('false', date_create_from_format('H:i', '10.30'));
    assertType('DateTimeImmutable', $date->modify('-2 weeks'));
    assertType('DatePeriod<DateTimeImmutable, null, 3>', new \DatePeriod($date, $interval, 3));
}
