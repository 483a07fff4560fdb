<?php
// only: class.nameInUse use.nameInUse

namespace Shop;

use Shop\Cart;
use Other\Order;

class Cart {}
class Order {} // error: class.nameInUse
