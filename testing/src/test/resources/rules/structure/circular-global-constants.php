<?php
// only: constant.circular

const WIDTH = HEIGHT * 2; // error: constant.circular Constant WIDTH is defined in terms of itself.
const HEIGHT = WIDTH / 2; // error: constant.circular
const MARGIN = 4;
const PADDING = MARGIN * 2;
