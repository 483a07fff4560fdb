<?php
// only: classConstant.notFound, staticMethod.notFound, staticProperty.notFound

if (PHP_VERSION_ID >= 80000) {
    class Token {}
} else {
    class Token
    {
        private const KINDS = [1];
        private static int $made = 0;

        public static function make(): int
        {
            self::count();
            self::reset(); // error: staticMethod.notFound Call to an undefined static method Token::reset().
            return self::KINDS[0] + self::$made;
        }

        private static function count(): void {}
    }
}
