<?php
// only: classConstant.notFound classConstant.private classConstant.onTrait classConstant.nameType classConstant.nonObject classConstant.dynamicString class.notFound

namespace Members;

trait Limited { public const MAX = 10; }
class Quota { use Limited; private const STEP = 1; }

function readers(Quota $quota, int $number, string $name): void
{
    echo Quota::MAX, $quota::MAX, $quota::class, $name::MAX, Quota::{$name};
    echo Quota::MIN; // error: classConstant.notFound Access to undefined constant Members\Quota::MIN.
    echo Quota::STEP; // error: classConstant.private
    echo Limited::MAX; // error: classConstant.onTrait
    echo Quota::{$number}; // error: classConstant.nameType
    echo $number::MAX; // error: classConstant.nonObject
    echo $name::class; // error: classConstant.dynamicString
    echo Gone::class; // error: class.notFound Class Members\Gone not found.
}
