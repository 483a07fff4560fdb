<?php

use function PHPStan\Testing\assertType;

/** The event extension has a class of this name too. */
final class EventBase
{
    public function title(): string
    {
        return 'own';
    }
}

function prefersTheProjectsOwnClass(EventBase $own, EventConfig $external): void
{
    assertType('string', $own->title());
    assertType('bool', $external->requireFeatures(EventConfig::FEATURE_FDS));
}

function knowsComposersClasses(Composer\Autoload\ClassLoader $loader): void
{
    assertType('string|false', $loader->findFile('A'));
    assertType('string|null', Composer\InstalledVersions::getVersion('a/b'));
}

/** @param resource $db2 */
function knowsExtensionsThatWereNotDumped($db2, Redis $redis, RdKafka\KafkaConsumer $kafka): void
{
    assertType('1', XDEBUG_PATH_WHITELIST);
    assertType('(int|false)', apc_inc('hits'));
    assertType('0|1', db2_autocommit($db2));
    assertType('(int|Redis|false)', $redis->ttl('key'));
    assertType('RdKafka\Message', $kafka->consume(100));
}
