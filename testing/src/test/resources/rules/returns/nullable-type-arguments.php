<?php
// config: level = 5
// only: return.type

/**
 * @param array<string, int|null> $sizes
 * @return ArrayIterator<string, int|null>
 */
function sizes(array $sizes): ArrayIterator { return new ArrayIterator($sizes); }

function size(?int $size): int { return $size; }
function label(?int $size): string { return $size; } // error: return.type
