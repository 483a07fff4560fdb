/** The base classes, checks and wording that the families of rules share. */
package dev.howdah.internal.rules.support;
