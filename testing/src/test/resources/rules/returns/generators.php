<?php
// only: generator. return.type return.missing

/** @return Generator<int, string, void, bool> */
function names(): Generator
{
    yield 'Ada';
    yield from ['Grace'];
    yield 1; // error: generator.valueType Generator expects value type string, int given.
    yield 'first' => 'Ada'; // error: generator.keyType
    yield from 1; // error: generator.nonIterable
    $reply = yield 'Ada'; // error: generator.void
    return 'done'; // error: return.type
}

function plain(): iterable { yield 1; }
function numbers(): array { yield 1; } // error: generator.returnType
