<?php // error: whitespace.bom

declare(strict_types=1);

namespace Marked;

// only: whitespace. declareStrictTypes.
