<?php
// only: property.staticAccess, staticProperty.notFound, staticMethod.nonObject

class Point
{
    public int $x = 0;
}

class DoubledPoint extends Point
{
    public int $x = 0 {
        get => parent::$x::get();
        set {
            parent::$x::set($value * 2);
        }
    }

    public int $y {
        get => parent::$y::get(); // error: staticProperty.notFound Access to an undefined static property Point::$y.
    }

    public function raw(): int
    {
        return parent::$x; // error: property.staticAccess Static access to instance property Point::$x.
    }
}
