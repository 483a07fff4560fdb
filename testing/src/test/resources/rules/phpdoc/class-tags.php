<?php
// only: class.notFound typeAlias. mixin. propertyTag. methodTag. requireExtends. requireImplements. sealed. missingType.

trait Greets {}

/** @mixin int */
class Proxy {} // error: mixin.nonObject

/**
 * @property Greets $host
 * @property-read array $rows
 * @method Customer find(int $id)
 */
// error: propertyTag.trait
// error: missingType.iterableValue Class Model has PHPDoc tag @property-read for property $rows with no value type specified in iterable type array.
// error: class.notFound PHPDoc tag @method for method Model::find() return type contains unknown class Customer.
class Model {}

/** @method self copy() */
trait Copies {}
class Sheet { use Copies; }

/**
 * @phpstan-type Options array{retries: int}
 * @phpstan-type Tree array<Tree>
 * @phpstan-type Exception int
 */
// error: typeAlias.circular Circular definition detected in type alias Tree.
// error: typeAlias.duplicate Type alias Exception already exists as a class in scope of Client.
class Client {}

/**
 * @phpstan-import-type Options from Client
 * @phpstan-import-type Headers from Client
 */
class Factory {} // error: typeAlias.notFound

/** @phpstan-require-extends Countable */
trait Sized {} // error: requireExtends.interface

/** @phpstan-require-implements Countable */
class Bag {} // error: requireImplements.onClass

/** @phpstan-sealed Bag */
enum Suit {} // error: sealed.onEnum
