<?php
// only: break. continue. class.notFound catch.notThrowable instanceof.trait nullsafe.assign nullsafe.byRef

trait Cached {}

function &users(array $rows, object $value, ?stdClass $row)
{
    foreach ($rows as $cells) {
        foreach ($cells as $cell) {
            if ($cell) {
                continue 2;
            }
            $stop = function () { break; }; // error: break.outOfLoop
            continue 3; // error: continue.outOfLoop
        }
    }
    echo $value instanceof Gone; // error: class.notFound
    echo $value instanceof Cached; // error: instanceof.trait
    try {
        echo random_int(1, 6);
    } catch (Lost $error) { // error: class.notFound Caught class Lost not found.
    } catch (DateTime $error) { // error: catch.notThrowable
    }
    $row?->name = ''; // error: nullsafe.assign
    return $row?->name; // error: nullsafe.byRef
}
