/** Rules on returned and yielded values. */
package dev.howdah.internal.rules.returns;
