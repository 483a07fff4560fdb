<?php
// config: level = 0
// only: parameter.noParent, return.noParent, class.notFound

class Orphan
{
    /** @param parent $other */
    public function compare($other): void {} // error: parameter.noParent Parameter $other of method Orphan::compare() has invalid type parent.

    /** @return parent */
    public function up() { return $this; } // error: return.noParent Method Orphan::up() has invalid return type parent.
}

class Child extends Orphan
{
    /** @return parent */
    public function up() { return $this; }
}
