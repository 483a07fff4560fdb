/** Rules on the arguments of particular built-in functions. */
package dev.howdah.internal.rules.functions;
