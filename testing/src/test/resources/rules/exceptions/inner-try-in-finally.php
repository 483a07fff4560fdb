<?php
// only: finally.exitPoint

function guarded(callable $work, callable $release): mixed
{
    try {
        return $work();
    } finally {
        try {
            $release();
        } catch (LogicException $e) {
            throw new RuntimeException('Still held.', 0, $e);
        }
    }
}

function overridden(callable $work, callable $release): mixed
{
    try {
        return $work(); // error: finally.exitPoint This return is overwritten by a different one in the finally block below.
    } finally {
        try {
            $release();
        } finally {
            throw new RuntimeException('Always.'); // error: finally.exitPoint The overwriting throw is on this line.
        }
    }
}
