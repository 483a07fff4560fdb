<?php

// The functions with which analysed code asks what the analyser knows. They are never run.

namespace PHPStan {
    final class TrinaryLogic
    {
        /** @phpstan-pure */
        public static function createYes(): self {}

        /** @phpstan-pure */
        public static function createMaybe(): self {}

        /** @phpstan-pure */
        public static function createNo(): self {}
    }

    /**
     * @phpstan-pure
     * @throws void
     */
    function dumpType(mixed $value, mixed ...$values): mixed {}

    /**
     * @phpstan-pure
     * @throws void
     */
    function dumpNativeType(mixed $value, mixed ...$values): mixed {}

    /**
     * @phpstan-pure
     * @throws void
     */
    function dumpPhpDocType(mixed $value, mixed ...$values): mixed {}

    /** @throws void */
    function debugScope(): void {}
}

namespace PHPStan\Testing {
    /**
     * @phpstan-pure
     * @throws void
     */
    function assertType(string $type, mixed $value): mixed {}

    /**
     * @phpstan-pure
     * @throws void
     */
    function assertNativeType(string $type, mixed $value): mixed {}

    /**
     * @phpstan-pure
     * @throws void
     */
    function assertSuperType(string $superType, mixed $value): mixed {}

    /**
     * @phpstan-pure
     * @throws void
     */
    function assertVariableCertainty(\PHPStan\TrinaryLogic $certainty, mixed $variable): mixed {}
}
