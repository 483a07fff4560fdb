<?php

namespace OutdatedKnowledge;

use function PHPStan\Testing\assertType;

class Animal {}
class Dog extends Animal {}

class Registry
{
    public static ?Registry $current = null;

    public static function reset(): void
    {
        self::$current = null;
    }

    public function afterStaticCall(): void
    {
        self::$current = new Registry();
        self::reset();
        assertType('OutdatedKnowledge\Registry|null', self::$current);
    }

    public function afterClosure(): void
    {
        self::$current = new Registry();
        $reset = static function (): void { self::$current = null; };
        $reset();
        assertType('OutdatedKnowledge\Registry|null', self::$current);
    }
}

/** @param array{a?: 1, b?: 2} $flags */
function unsetOptionalKey(array $flags, string $key): void
{
    if ($flags !== []) {
        unset($flags[$key]);
        assertType('int<0, 2>', count($flags));
    }
}

/** @param array<string, array<string, int>> $groups */
function unsetCreatesNothing(array $groups, string $group, string $key): void
{
    unset($groups[$group][$key]);
    assertType('bool', isset($groups[$group]));
}

function instancesOfRelatedClasses(bool $barks): void
{
    $pet = $barks ? new Dog() : new Animal();
    assertType('bool', $pet instanceof Dog);
}

function openResource(mixed $value): void
{
    if (gettype($value) !== 'resource (closed)') {
        assertType('bool', is_resource($value));
    }
}

/** @param class-string<Animal> $class */
function classThatIsNotAnalysed(string $class): void
{
    assertType('bool', $class === 'Plugin\Cat');
}
