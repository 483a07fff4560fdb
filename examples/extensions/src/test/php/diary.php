<?php

/** @template T */
trait Box
{
    /** @var T */
    private $content;

    /**
     * Gives the content.
     *
     * @return T
     * @since 2.0
     */
    public function get()
    {
        return $this->content;
    }
}

final class Diary
{
    /** @use Box<DateTime> */
    use Box;

    public function year(): string
    {
        return $this->get()->format('Y');
    }
}

echo (new Diary())->year();
