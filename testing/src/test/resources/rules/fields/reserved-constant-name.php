<?php
// only: classConstant.class

class Widget
{
    public const CLASSES = 'button';
    public const CLASS = 'button'; // error: classConstant.class A class constant must not be called 'class'; it is reserved for class name fetching.
}
