<?php
// only: variable. constant. unset. closure.use magicConstant. require

define('EARLY', 1);
function boot(): void { define('LATE', 2); echo LATE; }

function readers(bool $flag): void
{
    echo $never; // error: variable.undefined Undefined variable: $never
    if ($flag) {
        $sometimes = 1;
    }
    echo $sometimes ?? 0;
    echo $sometimes; // error: variable.undefined Variable $sometimes might not be defined.
    compact('flag', ['absent']); // error: variable.undefined Call to function compact() contains undefined variable $absent.
    unset($gone); // error: unset.variable
    $sizes = ['small' => 1];
    unset($sizes['large']); // error: unset.offset
    $shadow = function ($flag) use ($flag) {}; // error: closure.useDuplicate
    echo EARLY, __FUNCTION__;
    echo LATE; // error: constant.notFound Constant LATE not found.
    echo defined('OPTIONAL') ? OPTIONAL : '';
    echo __CLASS__; // error: magicConstant.outOfClass
}

function includers(): void
{
    require 'no-such-file.php'; // error: require.fileNotFound
    require 'variables-and-constants.php';
    echo $fromFile; // error: variable.undefined Variable $fromFile might not be defined.
}
