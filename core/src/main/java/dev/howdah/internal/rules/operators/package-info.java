/** Rules on the operands of operators, casts and output. */
package dev.howdah.internal.rules.operators;
