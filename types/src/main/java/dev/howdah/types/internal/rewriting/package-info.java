/** The replacement of templates, {@code static} and late types, as the modules above ask for it. */
package dev.howdah.types.internal.rewriting;
