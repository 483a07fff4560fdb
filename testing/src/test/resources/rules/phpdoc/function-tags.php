<?php
// only: phpDoc. parameter. paramLater paramClosure return.phpDocType throws.notThrowable assert. conditionalType. selfOut.

// error: phpDoc.parseError
/** @param array<int $ids */
function malformed(array $ids) {}

// error: phpDoc.phpstanTag Unknown PHPDoc tag: @phpstan-retrun
/** @phpstan-retrun int */
function misspelt() {}

/** @psalm-param array<int $ids */
function foreign(array $ids) {}

/** @param int $identifier */
function renamed(int $id) {} // error: parameter.notFound PHPDoc tag @param references unknown parameter: $identifier

/**
 * @param string $id
 * @return int|null
 */
// error: parameter.phpDocType PHPDoc tag @param for parameter $id with type string is incompatible with native type int.
// error: return.phpDocType PHPDoc tag @return with type int|null is not subtype of native type int.
function stale(int $id): int {}

/** @param int&string $id */
function impossible($id) {} // error: parameter.unresolvableType

/** @param-out int $id */
function copied($id) {} // error: parameter.notByRef

/** @param-later-invoked-callable $delay */
function schedule(int $delay) {} // error: paramLaterInvokedCallable.nonCallable

/** @param-closure-this stdClass $name */
function bind(string $name) {} // error: paramClosureThis.nonClosure

/** @throws stdClass|Exception */
function odd() {} // error: throws.notThrowable

/** @phpstan-assert int $id */
function known(int $id) {} // error: assert.alreadyNarrowedType

/** @phpstan-assert string $id */
function refuted(int $id) {} // error: assert.impossibleType

/** @return ($id is int ? string : null) */
function decided(int $id) {} // error: conditionalType.alwaysTrue Condition "int is int" in conditional return type is always true.

/**
 * @param positive-int $id
 * @phpstan-assert !null $name
 * @return ($name is null ? int : string)
 * @throws Exception
 */
function fine(int $id, ?string $name) {}

class Builder
{
    /** @phpstan-self-out DateTime */
    public function reset() {} // error: selfOut.type
}
