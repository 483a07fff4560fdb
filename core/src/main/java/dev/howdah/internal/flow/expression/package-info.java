/** A class for each kind of expression, other than calls and closures. */
package dev.howdah.internal.flow.expression;
