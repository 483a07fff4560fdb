<?php
// only: class. interface. trait.notFound classImplements. interfaceExtends. traitUse. method.abstract

final class Money {}
/** @final */
class Price {}
class Shape {}
interface Drawable {}
trait Colours {}

class Euro extends Money {} // error: class.extendsFinal Class Euro extends final class Money.
class Fee extends Price {} // error: class.extendsFinalByPhpDoc
class Line extends Drawable {} // error: class.extendsInterface
class Ghost extends Nothing {} // error: class.notFound Class Ghost extends unknown class Nothing.
readonly class Dot extends Shape {} // error: class.readOnly Readonly class Dot extends non-readonly class Shape.
class Square implements Shape {} // error: classImplements.class
class Oval implements Roundish {} // error: interface.notFound
class Star implements drawable {} // error: interface.nameCase
interface Solid extends Colours {} // error: interfaceExtends.trait
class Bag implements Countable {} // error: method.abstract Non-abstract class Bag contains abstract method count() from interface Countable.

class Circle extends Shape implements Drawable
{
    use Colours;
    use Shape; // error: traitUse.class
    use Shades; // error: trait.notFound
}

/** @phpstan-sealed Success */
interface Outcome {}
class Success implements Outcome {}
class Timeout implements Outcome {} // error: class.disallowedSubtype Type Timeout is not allowed to be a subtype of Outcome.

/**
 * @phpstan-require-extends Shape
 * @phpstan-require-implements Drawable
 */
trait Outlined {}
class Ring extends Circle { use Outlined; }

// error: class.missingExtends Trait Outlined requires using class to extend Shape, but Note does not.
// error: class.missingImplements
class Note { use Outlined; }
