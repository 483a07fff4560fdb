<?php
// only: parameter.noParent return.noParent class.notFound

class Orphan
{
    public function native(?parent $other): void {} // error: parameter.noParent

    /** @return parent */
    public function documented() {} // error: return.noParent Method Orphan::documented() has invalid return type parent.
}

class Child extends Orphan
{
    /** @param parent $other */
    public function fine($other): parent { return $other; }
}
