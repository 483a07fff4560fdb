/** The functions that dump and assert inferred types. */
package dev.howdah.internal.rules.debug;
