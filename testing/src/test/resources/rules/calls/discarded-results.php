<?php
// config: phpVersion = 80500
// only: function.resultDiscarded function.inVoidCast method.resultDiscarded callable.resultDiscarded pipe. cast. backtick. argument

#[\NoDiscard]
function store(): bool { return rand() > 0; }
function note(): bool { return rand() > 0; }
class Lock { #[\NoDiscard] public function take(): bool { return rand() > 0; } }

function callers(Lock $lock, callable $unknown): void
{
    store(); // error: function.resultDiscarded Call to function store() on a separate line discards return value.
    $lock->take(); // error: method.resultDiscarded
    $store = store(...);
    $store(); // error: callable.resultDiscarded
    (void) store();
    (void) $unknown();
    (void) note(); // error: function.inVoidCast
    $length = 'text' |> strlen(...);
    $length = [] |> strlen(...); // error: argument.type
    $last = [1] |> array_pop(...); // error: pipe.byRef
    $number = (integer) '1'; // error: cast.deprecated Non-standard (integer) cast is deprecated in PHP 8.5. Use (int) instead.
    $listing = `ls`; // error: backtick.deprecated
}
