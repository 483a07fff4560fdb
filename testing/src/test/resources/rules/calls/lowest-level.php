<?php
// config: level = 0
// only: method.notFound argument

class OnlyThis
{
    public function run(OnlyThis $other): void
    {
        $this->missing(); // error: method.notFound
        $other->missing();
        $this->run('wrong', 'extra');
        $this->run(); // error: arguments.count
    }
}
