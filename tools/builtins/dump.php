<?php
// Prints the functions, classes and constants of the named extensions, or of all, as JSON. Runs on PHP 7.4 and later.

error_reporting(0);

/** The value as an ASCII PHP literal, or null if it has none. */
function literal($value): ?string
{
    if (is_string($value)) {
        if (preg_match('/^[ -~]*$/D', $value)) {
            return var_export($value, true);
        }
        $escape = fn ($match) => sprintf('\x%02X', ord($match[0]));
        return '"' . preg_replace_callback('/[^ -~]|["$\\\\]/', $escape, $value) . '"';
    }
    if (is_float($value) && !is_finite($value)) {
        return is_nan($value) ? '1e999 - 1e999' : ($value < 0 ? '-1e999' : '1e999');
    }
    if (is_object($value)) {
        return $value instanceof UnitEnum ? '\\' . get_class($value) . '::' . $value->name : null;
    }
    if (is_array($value)) {
        return $value === [] ? '[]' : null;
    }
    return $value === null ? 'null' : (is_scalar($value) ? var_export($value, true) : null);
}

function typeText(?ReflectionType $type): ?string
{
    if ($type === null) {
        return null;
    }
    if (!$type instanceof ReflectionNamedType) {
        return implode($type instanceof ReflectionUnionType ? '|' : '&', array_map('typeText', $type->getTypes()));
    }
    $name = $type->getName();
    $isClass = !$type->isBuiltin() && !in_array($name, ['static', 'self'], true);
    $nullable = $type->allowsNull() && !in_array($name, ['mixed', 'null'], true);
    return ($nullable ? '?' : '') . ($isClass ? '\\' : '') . ltrim($name, '\\');
}

/** Calls a Reflection method that older versions lack. */
function ask(object $reflector, string $method, $otherwise = false)
{
    return method_exists($reflector, $method) ? $reflector->$method() : $otherwise;
}

function defaultValue(ReflectionParameter $parameter): ?string
{
    try {
        return $parameter->isDefaultValueAvailable() ? literal($parameter->getDefaultValue()) : null;
    } catch (Throwable $unresolvable) {
        return null;
    }
}

function signature(ReflectionFunctionAbstract $function): array
{
    $tentative = ask($function, 'getTentativeReturnType', null);
    return [
        'name' => $function->getName(),
        'deprecated' => $function->isDeprecated(),
        'return' => typeText($tentative ?? $function->getReturnType()),
        'tentative' => $tentative !== null,
        'parameters' => array_map(fn (ReflectionParameter $parameter) => [
            'name' => $parameter->getName(),
            'type' => typeText($parameter->getType()),
            'reference' => !$parameter->canBePassedByValue(),
            'variadic' => $parameter->isVariadic(),
            'optional' => $parameter->isOptional(),
            'default' => defaultValue($parameter),
        ], $function->getParameters()),
    ];
}

function modifiers(object $member): array
{
    return Reflection::getModifierNames($member->getModifiers());
}

function classConstant(ReflectionClassConstant $constant): array
{
    $isCase = ask($constant, 'isEnumCase');
    $value = $isCase ? $constant->getValue()->value ?? null : $constant->getValue();
    return [
        'name' => $constant->getName(),
        'modifiers' => modifiers($constant),
        'case' => $isCase,
        'type' => typeText(ask($constant, 'getType', null)),
        'deprecated' => ask($constant, 'isDeprecated'),
        'value' => $isCase && $value === null ? null : literal($value),
        'valueType' => gettype($value),
    ];
}

function property(ReflectionProperty $property): array
{
    $default = ask($property, 'getDefaultValue', null);
    return [
        'name' => $property->getName(),
        'modifiers' => modifiers($property),
        'type' => typeText($property->getType()),
        'default' => $default === null ? null : literal($default),
    ];
}

function attributes(ReflectionClass $class): array
{
    $texts = [];
    foreach (ask($class, 'getAttributes', []) as $attribute) {
        $arguments = implode(', ', array_map('literal', $attribute->getArguments()));
        $texts[] = '\\' . $attribute->getName() . ($arguments === '' ? '' : "($arguments)");
    }
    return $texts;
}

function classLike(ReflectionClass $class): array
{
    $own = fn (array $members) => array_values(array_filter($members, fn ($member) => $member->class === $class->name));
    $parent = $class->getParentClass();
    $isEnum = ask($class, 'isEnum');
    return [
        'name' => $class->getName(),
        'kind' => $isEnum ? 'enum' : ($class->isInterface() ? 'interface' : ($class->isTrait() ? 'trait' : 'class')),
        'modifiers' => modifiers($class),
        'attributes' => attributes($class),
        'backing' => $isEnum ? typeText((new ReflectionEnum($class->name))->getBackingType()) : null,
        'parent' => $parent ? $parent->name : null,
        'interfaces' => $class->getInterfaceNames(),
        'constants' => array_map('classConstant', $own($class->getReflectionConstants())),
        'properties' => array_map('property', $own($class->getProperties())),
        'methods' => array_map(fn ($method) => signature($method) + ['modifiers' => modifiers($method)], $own($class->getMethods())),
    ];
}

function globalConstant(string $name, $value): array
{
    return [
        'name' => $name,
        'value' => literal($value),
        'valueType' => gettype($value),
        'deprecated' => class_exists('ReflectionConstant') && (new ReflectionConstant($name))->isDeprecated(),
    ];
}

$extensions = [];
foreach (array_slice($argv ?? [], 1) ?: get_loaded_extensions() as $name) {
    $extension = new ReflectionExtension($name);
    $constants = $extension->getConstants();
    $extensions[$name] = [
        'function' => array_values(array_map('signature', $extension->getFunctions())),
        'class' => array_values(array_map('classLike', $extension->getClasses())),
        'const' => array_map('globalConstant', array_keys($constants), $constants),
    ];
}
echo json_encode($extensions);
