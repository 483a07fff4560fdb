<?php
// only: method.unused

class Data
{
    public function pair($key, $value): array { return [$key, $value]; }
    private function forgotten(): void {} // error: method.unused Method Data::forgotten() is unused.
}

class Dispatcher
{
    public function handler(string $name): array { return [$this, $name]; }
    private function onStart(): void {}
}
