/** Questions about declared types, and the checks that they get wherever they stand. */
package dev.howdah.internal.rules.support.declared;
