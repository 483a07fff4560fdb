<?php
// only: missingType.
// config: checkMissingCallableSignature = true

// error: missingType.callable Function later() has parameter $task with no signature specified for callable.
// error: missingType.callable Function later() return type has no signature specified for Closure.
function later(callable $task): Closure {}

/** @param callable(): void $task */
function now(callable $task): void {}
