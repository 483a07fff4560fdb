<?php
// config: level = 9
// only: binaryOp. unaryOp. method.nonObject offsetAccess. argument.type

function users(mixed $explicit, $implicit): void
{
    echo $implicit ** 2, $implicit->name(), $implicit[0], strlen($implicit);
    echo $explicit ** 2; // error: binaryOp.invalid
    echo ~$explicit; // error: unaryOp.invalid
    echo $explicit->name(); // error: method.nonObject
    echo $explicit[0]; // error: offsetAccess.nonOffsetAccessible
    echo strlen($explicit); // error: argument.type
}
