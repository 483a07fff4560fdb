<?php

namespace Predicates;

use function PHPStan\Testing\assertType;

class Animal {}
class Dog extends Animal {}
final class Fish extends Animal {}

function scalars(int|string|null $id, mixed $any, array|\Countable|int $many): void
{
    if (is_int($id)) {
        assertType('int', $id);
    } else {
        assertType('string|null', $id);
    }
    assertType('false', is_array($id));
    if (is_array($any)) {
        assertType('array<mixed, mixed>', $any);
    }
    if (!is_countable($many)) {
        assertType('int', $many);
    }
    assert($id !== null);
    assertType('int|string', $id);
    settype($id, 'float');
    assertType('float', $id);
}

function ancestry(object $object, string $name, Animal $animal, Dog $dog): void
{
    if (is_a($object, Animal::class)) {
        assertType('Predicates\Animal', $object);
    }
    if (is_a($name, Animal::class, true)) {
        assertType('class-string<Predicates\Animal>', $name);
    }
    if (!is_subclass_of($animal, Animal::class)) {
        assertType('Predicates\Animal', $animal);
    }
    assertType('true', is_subclass_of($dog, Animal::class));
    assertType("'Predicates\\\\Animal'", get_parent_class($dog));
    assertType('class-string<Predicates\Dog>', get_class($dog));
}

function names(Dog|Fish $pet, int|string $id): void
{
    if (get_class($pet) !== Fish::class) {
        assertType('Predicates\Dog', $pet);
    }
    assertType("'integer'|'string'", gettype($id));
    if (gettype($id) === 'string') {
        assertType('string', $id);
    }
    if (get_debug_type($id) !== 'string') {
        assertType('int', $id);
    }
}

function symbols(object $object, string $class, string $function): void
{
    if (method_exists($object, 'run')) {
        assertType('object&hasMethod(run)', $object);
    }
    if (class_exists($class)) {
        assertType('class-string', $class);
    }
    if (is_callable($function)) {
        assertType('callable-string', $function);
    }
    if (class_exists('\Optional\Thing', false)) {
        assertType('true', class_exists('Optional\Thing'));
    }
    define('RETRIES', 3);
    assertType('3', constant('RETRIES'));
}
