/** Rules on {@code catch}, {@code finally} and {@code @throws}. */
package dev.howdah.internal.rules.exceptions;
