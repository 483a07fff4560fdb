<?php
// only: attribute. interface.allow arguments.count phpDoc.afterAttribute
// config: reportDocblockAfterAttribute = true

#[Attribute(Attribute::TARGET_METHOD | Attribute::TARGET_PROPERTY)]
class Route
{
    public function __construct(string $path) {}
}

#[Attribute(Attribute::TARGET_ALL | Attribute::IS_REPEATABLE)]
class Tag {}

#[Attribute] // error: attribute.abstract
abstract class Marker {}

#[AllowDynamicProperties] // error: interface.allowDynamicProperties
interface Bag {}

#[Route('/')] // error: attribute.target Attribute class Route does not have the class target.
#[Tag, Tag]
class Page
{
    #[Missing] // error: attribute.notFound
    #[stdClass] // error: attribute.notAttribute
    #[Tag('news')] // error: attribute.noConstructor
    public const KIND = 1;

    /** In its place. */
    #[Route('/a')]
    #[Route('/b')] // error: attribute.nonRepeatable
    public function __construct(#[Route('/c')] public int $id) {}

    #[Route] // error: arguments.count
    /** Out of place. */ // error: phpDoc.afterAttribute
    public function show() {}
}
