/** Rules on templates, type arguments and variance. */
package dev.howdah.internal.rules.generics;
