<?php
// config: propertyAlwaysWrittenTags = @inject
// only: method.unused property.unused property.only classConstant.unused constructor.unused closure.unusedUse

class Account
{
    private const USED = 1;
    private const SPARE = 2; // error: classConstant.unused Constant Account::SPARE is unused.

    private int $spare; // error: property.unused Property Account::$spare is unused.
    private array $log = []; // error: property.onlyWritten Property Account::$log is never read, only written.
    private static int $limit; // error: property.onlyRead Static property Account::$limit is never written, only read.
    /** @inject */
    private object $service;

    public function __construct(int $ignored, int $compacted, private int $id) // error: constructor.unusedParameter Constructor of class Account has an unused parameter $ignored.
    {
        $this->log[] = compact('compacted');
    }

    public function run(int $a, int $b): array
    {
        $sum = function () use ($a, $b) { return $a; }; // error: closure.unusedUse Anonymous function has an unused use $b.
        return [self::USED, self::$limit, $this->service, $this->id, $sum, [$this, 'callback'], $this->direct(...)];
    }

    private function callback(): void {}

    private function direct(): void {}

    private function recursive(): void // error: method.unused Method Account::recursive() is unused.
    {
        $this->recursive();
    }
}
