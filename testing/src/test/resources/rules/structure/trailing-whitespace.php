<?php
// only: whitespace.

echo 'done';

// error: whitespace.fileEnd
?> 
