<?php
// only: class. use. function.notFound constant.notFound declareStrictTypes.

namespace App;

use Exception;
use Other\Exception; // error: use.nameInUse
use function strlen;
use function Other\missing; // error: function.notFound Used function Other\missing not found.
use const Other\MISSING; // error: constant.notFound

declare(strict_types=1); // error: declareStrictTypes.notFirst

class Exception {} // error: class.nameInUse Cannot declare class App\Exception because the name is already in use.

class Timer
{
    const A = 1;
    const A = 2; // error: class.duplicateConstant
    public int $start;

    public function __construct(public int $start) {} // error: class.duplicateProperty Cannot redeclare property App\Timer::$start.
    public function stop() {}
    public function STOP() {} // error: class.duplicateMethod
}
