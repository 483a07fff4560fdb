/** Rules on uses of what another library has marked {@code @internal}. */
package dev.howdah.internal.rules.internaltag;
