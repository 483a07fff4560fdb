<?php
// config: treatPhpDocTypesAsCertain = false
// config: reportAlwaysTrueInLastCondition = true
// only: function. identical. if. isset. nullCoalesce.

/**
 * @param int $documented
 * @param object $thing
 */
function check($documented, $thing, int $native, int|string $either): void
{
    echo is_int($documented), $documented === 'a', $documented ?? 0;
    if ($thing) {
        echo is_int($native); // error: function.alreadyNarrowedType
    }
    if (is_int($either)) {
        echo 1;
    } elseif (is_string($either)) { // error: function.alreadyNarrowedType
        echo 2;
    }
}
