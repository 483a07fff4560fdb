<?php

namespace BuiltinSignatures;

use function PHPStan\Testing\assertType;

function directories(string $path, \PharData $archive): void
{
    foreach (new \DirectoryIterator($path) as $entry) {
        assertType('DirectoryIterator', $entry);
    }
    foreach (new \FilesystemIterator($path) as $entry) {
        assertType('SplFileInfo|string', $entry);
    }
    foreach (new \RecursiveDirectoryIterator($path) as $entry) {
        assertType('(SplFileInfo|string)', $entry);
    }
    assertType('PharFileInfo', $archive['composer.json']);
}

function documents(string $path, \DOMXPath $xpath, \DOMNode $node, \XMLReader $reader): void
{
    assertType('DOMNodeList<DOMNode>|false', $xpath->query('//a'));
    assertType('(string|false)', $node->C14N());
    assertType('bool', $reader->open($path));
    assertType('XMLReader|false', \XMLReader::open($path));
}

function others(string $text, $unknown, \DateTimeInterface $date, \PDOStatement $statement): void
{
    assertType('(list<string>|string)', str_replace('a', 'b', $unknown));
    assertType('DateTimeZone', $date->getTimezone());
    assertType('(DateTime|false)', date_create());
    assertType('(bool|float|int|string|null)', $statement->fetchColumn());
    assertType('array<string, array<string, mixed>>', get_defined_constants(true));
    assertType('int|false', openssl_cipher_iv_length('idea-cbc'));
    assertType('false', openssl_cipher_iv_length('rot13'));
}

function constants(bool $bytes): void
{
    assertType('-INF', -INF);
    assertType('4', mb_strlen('café'));
    assertType('int<4, 5>', mb_strlen('café', $bytes ? '8bit' : 'UTF-8'));
}

class Base
{
}

function ancestry(Base $object, string $name): void
{
    assertType('array<string, class-string>', class_parents($object));
    assertType('array<string, class-string>|false', class_uses($name));
    assertType('Pdo\Sqlite', \PDO::connect('sqlite::memory:'));
}

function isNoSubclassOfItself(Base $any): void
{
    assertType('false', is_subclass_of(new Base(), Base::class));
    assertType('bool', is_subclass_of($any, Base::class));
}

function ownResultOutlivesTheStubOfAnAncestor(\SimpleXMLElement $element): void
{
    assertType('SimpleXMLElement|null', $element->getChildren());
}

function constantsOfRecentLibraries(\CurlHandle $handle): void
{
    assertType('string', curl_getinfo($handle, CURLINFO_CAINFO));
    assertType('int', OPENSSL_KEYTYPE_ED25519);
}

function selectorsFindElements(\Dom\HTMLDocument $document, \Dom\Element $element): void
{
    foreach ($document->querySelectorAll('a') as $link) {
        assertType('Dom\Element', $link);
    }
    assertType('Dom\Element|null', $element->querySelectorAll('a')->item(0));
    assertType('Dom\Node|null', $element->childNodes->item(0));
}
