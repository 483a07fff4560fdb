<?php

namespace NestedLoops;

use function PHPStan\Testing\assertType;

/** @param list<list<int>> $rows */
function flagSetInALaterInnerIteration(array $rows): void
{
    $wide = false;
    foreach ($rows as $row) {
        assertType('bool', $wide);
        for ($column = 0; $column < count($row); $column++) {
            if ($column === 5) {
                $wide = true;
            }
        }
    }
}

/** @param list<list<int>> $rows */
function flagSetByAnInnerCount(array $rows): void
{
    $crowded = false;
    while ($row = array_pop($rows)) {
        assertType('bool', $crowded);
        $cells = 0;
        foreach ($row as $cell) {
            $cells++;
        }
        if ($cells > 3) {
            $crowded = true;
        }
    }
}

/** @param list<list<list<string>>> $pages */
function valueHandedOnThroughTwoLevels(array $pages): void
{
    $before = null;
    foreach ($pages as $page) {
        assertType('string|null', $before);
        foreach ($page as $line) {
            $last = null;
            foreach ($line as $word) {
                $before = $last;
                $last = $word;
            }
        }
    }
}

function innerLoopThatOnlyALaterIterationLeaves(): void
{
    $round = 0;
    do {
        assertType('int<0, max>', $round);
        $tries = 0;
        while (true) {
            if (++$tries > 3) {
                break;
            }
        }
        $round++;
    } while (rand(0, 1));
}

/**
 * @param array<string, array{dev: bool}> $packages
 * @param list<list<string>> $groups
 */
function recordsKeepTheirKeysApart(array $packages, array $groups): void
{
    foreach ($groups as $names) {
        foreach ($names as $name) {
            $packages[$name]['dev'] = true;
            if (!isset($packages[$name]['uses']) || !in_array($name, $packages[$name]['uses'], true)) {
                $packages[$name]['uses'][] = $name;
            }
        }
    }
    foreach ($packages as $package) {
        assertType('bool', $package['dev']);
    }
}
