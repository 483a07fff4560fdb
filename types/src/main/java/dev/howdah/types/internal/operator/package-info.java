/** The result types of PHP's operators. */
package dev.howdah.types.internal.operator;
