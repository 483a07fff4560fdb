/** Rules that compare a member with the one that it overrides. */
package dev.howdah.internal.rules.overriding;
