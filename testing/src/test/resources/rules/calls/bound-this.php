<?php
// only: argument.type

class Page {}

/** @param-closure-this Page $render */
function show(Closure $render, Closure $other): void
{
    $a = $render->bindTo(new Page());
    $b = $render->bindTo(new stdClass()); // error: argument.type Parameter #1 $newThis of method Closure::bindTo() expects Page, stdClass given.
    $c = Closure::bind($render, new stdClass()); // error: argument.type Parameter #2 $newThis of static method Closure::bind() expects Page, stdClass given.
    $d = $other->bindTo(new stdClass());
    $render = $other;
    $e = $render->bindTo(new stdClass());
}
