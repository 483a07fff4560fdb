<?php
// config: inferPrivatePropertyTypeFromConstructor = true

namespace PropertiesTypedByTheConstructor;

use function PHPStan\Testing\assertType;

class Mailer
{
    private $clock;
    private $hosts;
    private $retries;
    private $queue;
    private $log;
    private $conditional;
    /** @var iterable<string> */
    private $documented;
    protected $shared;

    /** @param list<string> $hosts */
    public function __construct(\DateTimeZone $clock, array $hosts, bool $verbose)
    {
        $this->clock = $clock;
        $this->hosts = $hosts;
        $this->retries = 3;
        $this->queue = [];
        $this->log = new \stdClass();
        $this->documented = $hosts;
        $this->shared = $clock;
        if ($verbose) {
            $this->conditional = $clock;
        }
    }

    public function send(): void
    {
        assertType('DateTimeZone', $this->clock);
        assertType('list<string>', $this->hosts);
        assertType('int', $this->retries);
        assertType('array<mixed, mixed>', $this->queue);
        assertType('stdClass', $this->log);
        assertType('iterable<string>', $this->documented);
        assertType('mixed', $this->shared);
        assertType('mixed', $this->conditional);
    }
}
