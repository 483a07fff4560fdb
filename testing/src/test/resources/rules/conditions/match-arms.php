<?php
// only: match.

enum Suit { case Hearts; case Spades; case Clubs; }

function arms(Suit $suit, bool $a, bool $b): void
{
    echo match ($suit) { // error: match.unhandled Match expression does not handle remaining values: Suit::Clubs|Suit::Spades
        Suit::Hearts => 1,
    };
    echo match ($a) {
        'yes' => 0, // error: match.alwaysFalse Match arm comparison between bool and 'yes' is always false.
        true => 1,
        false => 2, // error: match.alwaysTrue
        default => 3,
    };
    echo match ([$a, $b]) {
        [true, true], [true, false] => 1,
        [false, true], [false, false] => 2,
    };
    try {
        echo match ($suit) { Suit::Hearts => 1 };
    } catch (UnhandledMatchError) {
    }
    $result = match (true) { default => usleep(1) }; // error: match.void
}
