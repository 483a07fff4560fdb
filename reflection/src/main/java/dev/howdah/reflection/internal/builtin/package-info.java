/** PHP's own functions, classes and constants, read by symbol from the bundled tables and stubs. */
package dev.howdah.reflection.internal.builtin;
