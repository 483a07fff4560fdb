<?php declare(strict_types=1);

namespace Sample;

use InvalidArgumentException;

enum Size: string
{
    case Small = 's';
    case Large = 'l';
}

trait Counts
{
    public function count(): int
    {
        return count($this->items);
    }
}

/**
 * @template T of object
 * @implements \IteratorAggregate<int, T>
 */
final class Shelf implements \IteratorAggregate, \Countable
{
    use Counts;

    private const LIMIT = 10;

    /** @param list<T> $items */
    public function __construct(private array $items = [], public readonly ?Size $size = null) {}

    /** @return \Generator<int, T> */
    public function getIterator(): \Generator
    {
        foreach ($this->items as $index => $item) {
            yield $index => $item;
        }
    }

    /**
     * @param callable(T): string $name
     * @return array{names: list<string>, full?: bool}
     * @throws InvalidArgumentException
     */
    public function describe(callable $name, int|string $limit = self::LIMIT): array
    {
        if (!is_int($limit) || $limit < 0) {
            throw new InvalidArgumentException(sprintf('Bad limit %s', $limit));
        }
        $result = ['names' => array_map(fn ($item) => trim($name($item)), $this->items)];
        for ($i = 0; $i < $limit; $i++) {
            $result['full'] = isset($this->items[$i]) && $this->size !== null;
        }

        return $result;
    }
}

function label(?Size $size, mixed $extra): string
{
    $shelf = new Shelf([new \DateTimeImmutable()], $size);
    try {
        $names = $shelf->describe(static function (\DateTimeInterface $day): string {
            return $day->format('Y');
        });
    } catch (InvalidArgumentException $e) {
        return $e->getMessage();
    }
    switch (true) {
        case $extra instanceof \Stringable:
            return "{$extra}: " . implode(', ', $names['names']);
        case preg_match('/(\d+)/', $size->value ?? '', $digits) === 1:
            return $digits[1] . $undefined; // @phpstan-ignore variable.undefined (a sample)
    }

    return match ($size) {
        Size::Small => missing(strlen($extra)),
        default => $shelf->size?->name,
    };
}
