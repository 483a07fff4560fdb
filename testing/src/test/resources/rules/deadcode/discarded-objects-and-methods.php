<?php
// only: expr.resultUnused, new.resultUnused, method.resultUnused, staticMethod.resultUnused

class Counter
{
    public function __construct() {}

    public function renew(): void
    {
        new static();
    }

    /** @phpstan-pure */
    public function plus(int $step): int { return $step + 1; }

    /** @phpstan-pure */
    public static function twice(int $value): int { return $value * 2; }

    /** @phpstan-impure */
    public function next(): int { return rand(); }
}

function discard(Counter $counter, int $start): void
{
    $counter->plus(1); // error: method.resultUnused Call to method Counter::plus() on a separate line has no effect.
    $counter->plus($counter->next());
    Counter::twice($start); // error: staticMethod.resultUnused Call to static method Counter::twice() on a separate line has no effect.
    Counter::twice($counter->next());

    new class ($start) { // error: expr.resultUnused Expression "new class($start)…" on a separate line does not do anything.
        public function __construct(public int $value) {}
    };
    new class ($counter->next()) {
        public function __construct(public int $value) {}
    };
    new class {
        public function __construct() { echo 'made'; }
    };
    new class {
        public function __construct() {}
        public function __destruct() { echo 'gone'; }
    };
}
