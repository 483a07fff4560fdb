<?php

namespace ConstructorTemplates;

use function PHPStan\Testing\assertType;

class Failures
{
    /** @template T of \Throwable */
    public function __construct(
        /** @var list<T> */
        public array $all,
    ) {
        assertType('list<T of Throwable (method ConstructorTemplates\Failures::__construct(), argument)>', $all);
    }
}

function first(Failures $failures): void
{
    assertType('string', $failures->all[0]->getMessage());
}
