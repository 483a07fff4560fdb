/** How messages and identifiers name declarations and operators. */
package dev.howdah.internal.rules.support.wording;
