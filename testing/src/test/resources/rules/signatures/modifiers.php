<?php
// only: method.abstract method.nonAbstract method.final method.visibility constructor.returnType consistentConstructor.

// error: method.abstract Non-abstract class Job contains abstract method run() from class Job.
class Job
{
    abstract public function run(); // error: method.abstract Non-abstract class Job contains abstract method run().
    public function stop(); // error: method.nonAbstract
    final private function log() {} // error: method.finalPrivate
    public function __construct(): void {} // error: constructor.returnType
}

/** @phpstan-consistent-constructor */
abstract class Task
{
    private function __construct() {} // error: consistentConstructor.private
    abstract private function step(); // error: method.abstractPrivate
    abstract protected function run();
}

interface Runs
{
    protected function run(); // error: method.visibility
}
