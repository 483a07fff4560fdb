<?php
// only: break. continue.

foreach ([1, 2] as $item) {
    switch ($item) {
        case 1:
            continue 2;
        case 2:
            $leave = function (): void {
                break; // error: break.outOfLoop
            };
            break 3; // error: break.outOfLoop Keyword break used outside of a loop or a switch statement.
    }
}
