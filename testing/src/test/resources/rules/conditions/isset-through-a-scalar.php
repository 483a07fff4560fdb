<?php
// only: isset.

namespace IssetThroughAScalar;

/**
 * @param array{options: array{slot: string}}|false $maybe
 * @param array{options: array{slot: string}} $surely
 */
function slots($maybe, $surely): void
{
    echo isset($maybe['options']['slot']);
    echo isset($surely['options']['slot']); // error: isset.offset
}
