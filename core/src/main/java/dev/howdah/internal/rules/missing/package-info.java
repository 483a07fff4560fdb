/** Rules on types that are not declared, or not declared in full. */
package dev.howdah.internal.rules.missing;
