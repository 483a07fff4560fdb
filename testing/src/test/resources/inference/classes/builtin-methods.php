<?php

namespace BuiltinMethods;

use function PHPStan\Testing\assertType;

enum Suit: string
{
    case Hearts = 'h';
    case Spades = 's';
}

/** @param \ReflectionClass<object> $class */
function methods(string $text, \Throwable $any, \LogicException $logic, \ReflectionClass $class, \SimpleXMLElement $xml, \DOMDocument $document): void
{
    assertType('BuiltinMethods\Suit::Hearts', Suit::tryFrom('h'));
    assertType('null', Suit::tryFrom('x'));
    assertType('BuiltinMethods\Suit|null', Suit::tryFrom($text));
    assertType('(int|string)', $any->getCode());
    assertType('int', $logic->getCode());
    assertType('array<string, class-string>', class_implements($logic));
    assertType('array<SimpleXMLElement>', $xml->xpath('/shop/item[@id="1"]'));
    assertType('SimpleXMLElement|null', $xml['id']);
    assertType('DOMElement', $document->createElement('p'));
    if ($class->isSubclassOf(\Exception::class)) {
        assertType('ReflectionClass<Exception>', $class);
    }
    $length = fn (string $text): float => microtime(true);
    assertType('Closure(string): float', $length->bindTo(null));
    assertType('Closure(string): float', \Closure::fromCallable($length));
}

function throwing(string $name): void
{
    $step = 0;
    try {
        new \ReflectionMethod(\Exception::class, 'getCode');
        new \SimpleXMLElement('<a b="c"><d/>text</a>');
        $step = 1;
        new \ReflectionClass($name);
    } catch (\Exception) {
        assertType('1', $step);
    }
}
