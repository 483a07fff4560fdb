<?php

namespace DistantPast;

use function PHPStan\Testing\assertType;

assertType('int<1, max>', strtotime('-30 days'));
assertType('int', strtotime('-60 years'));
assertType('int', strtotime('-700 months'));
assertType('int', strtotime('-30000 days'));
