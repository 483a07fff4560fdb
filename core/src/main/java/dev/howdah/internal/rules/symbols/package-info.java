/** Rules on variables, names and constructs that are undefined or out of place. */
package dev.howdah.internal.rules.symbols;
