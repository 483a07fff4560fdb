<?php
// only: class.circular constant.circular classConstant.circular typeAlias.circular method.notFound phpstan.

namespace Cycles;

class Own extends Own {} // error: class.circular Class Cycles\Own extends itself.

class Hen extends Egg {} // error: class.circular Class Cycles\Hen extends itself through Cycles\Egg.
class Egg extends Hen {} // error: class.circular
class Chick extends Hen {}

interface Up extends Down, \Countable {} // error: class.circular Interface Cycles\Up extends itself through Cycles\Down.
interface Down extends Up {} // error: class.circular

trait Left { use Right; } // error: class.circular Trait Cycles\Left uses itself through Cycles\Right.
trait Right { use Left; } // error: class.circular
class Both { use Left; }

trait Spawns
{
    public function spawn(): object
    {
        return new class { use Spawns; };
    }
}
class Spawner { use Spawns; }

if (interface_exists(Old::class)) {
    interface Renamed extends Old {}
} else {
    interface Old extends Renamed {}
}

class Sizes
{
    const OWN = [self::OWN, self::OWN]; // error: classConstant.circular Constant Cycles\Sizes::OWN is defined in terms of itself.
    const WIDTH = Other::HEIGHT * 2; // error: classConstant.circular
    const AREA = self::WIDTH * self::WIDTH;
    const SKIPPED = true ? 1 : self::SKIPPED;
    const ONE = 1;
    const TWO = self::ONE + self::ONE;
    const FOUR = self::TWO + self::TWO;
}
class Other { const HEIGHT = Sizes::WIDTH; } // error: classConstant.circular

const FIRST = SECOND; // error: constant.circular
const SECOND = FIRST; // error: constant.circular

/**
 * @phpstan-type Tree list<Tree>
 */
class Aliased {} // error: typeAlias.circular

/** @phpstan-import-type Lent from Lender */
class Borrower { /** @var Lent */ public $value; }
/** @phpstan-import-type Lent from Borrower */
class Lender {}

/** @mixin Pong */
class Ping {}
/** @mixin Ping */
class Pong { public function answer(): void {} }

/**
 * @template T
 * @mixin Growing<list<T>>
 * @mixin Growing<Growing<T>>
 */
class Growing {}

/**
 * @template T
 * @mixin T
 */
class Proxy {}

/**
 * @mixin Proxy<Own>
 * @mixin Proxy<Pong>
 */
class TwoProxies {}

/**
 * @template T of U
 * @template U of T
 * @param T $bounded
 * @param Growing<int> $growing
 */
function members(Ping $ping, Growing $growing, TwoProxies $proxies, $bounded): void
{
    echo FIRST, Sizes::AREA, $bounded;
    $ping->answer();
    $proxies->answer();
    $ping->missing(); // error: method.notFound
    $growing->missing(); // error: method.notFound
}
