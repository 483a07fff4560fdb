/** The result types of PHP's operators, and widening in loops. */
package dev.howdah.types.internal.operator;
