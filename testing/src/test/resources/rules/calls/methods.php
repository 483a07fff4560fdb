<?php
// only: method.notFound method.nonObject method.private method.staticCall method.callToAbstract staticMethod.notFound staticMethod.protected class. outOfClass. staticClassAccess. argument

namespace Calls;

abstract class Shape
{
    abstract public function area(): float;
    protected static function register(): void {}
    private function secret(): void {}
    private static function count(): int { return static::count(); } // error: staticClassAccess.privateMethod
    public function orphan(): void { parent::orphan(); } // error: class.noParent
}

final class Square extends Shape
{
    public function area(): float { return parent::area(); } // error: method.callToAbstract Cannot call abstract method Calls\Shape::area().
    public function scale(float $by): void { self::register(); }
}

function callers(Square $square, ?Square $maybe, Shape $shape, Square|\DateTime $either, Missing $unknown, string $name): void // error: class.notFound
{
    $square->scale(2);
    $maybe?->scale(2);
    $square->scale('2'); // error: argument.type Parameter #1 $by of method Calls\Square::scale() expects float, string given.
    $square->grow(); // error: method.notFound Call to an undefined method Calls\Square::grow().
    $either->area(); // error: method.notFound
    $maybe->area(); // error: method.nonObject Cannot call method area() on Calls\Square|null.
    $shape->secret(); // error: method.private Call to private method secret() of class Calls\Shape.
    $unknown->run(); // error: class.notFound Call to method run() on an unknown class Calls\Missing.
    if (method_exists($shape, 'scale')) {
        $shape->scale(2);
    }
    $shape->$name();
    Square::area(); // error: method.staticCall
    Square::make(); // error: staticMethod.notFound
    Square::register(); // error: staticMethod.protected
    self::make(); // error: outOfClass.self Calling self::make() outside of class scope.
    if (class_exists(Optional::class)) {
        Optional::run();
    }
    \Closure::bind(function () { $this->secret(); }, new \stdClass(), Shape::class);
}
