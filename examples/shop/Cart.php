<?php

declare(strict_types=1);

namespace Shop;

final class Product
{
    public function __construct(public readonly string $name, public readonly int $cents) {}
}

/** Has three bugs on purpose. */
final class Cart
{
    /** @var array<string, Product> */
    private array $products = [];

    public function add(Product $product): void
    {
        $this->products[$product->name] = $product;
    }

    public function find(string $name): ?Product
    {
        return $this->products[$name] ?? null;
    }

    public function priceOf(string $name): int
    {
        return $this->find($name)->cents;
    }

    public function addGiftWrap(): void
    {
        $this->add(new Product('Gift wrap', '2.50'));
        $this->recalculate();
    }
}
