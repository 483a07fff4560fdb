<?php
// config: phpVersion = 70400
// only: throw.notSupported catch.nonCapturing argument.namedNotSupported

function users(?string $name): void
{
    try {
        echo $name ?? throw new LogicException(); // error: throw.notSupported
        echo strlen(string: 'text'); // error: argument.namedNotSupported
    } catch (LogicException) { // error: catch.nonCapturingNotSupported
        throw new RuntimeException();
    }
}
