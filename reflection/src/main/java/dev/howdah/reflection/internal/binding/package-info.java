/** A member as one receiver sees it, with its type arguments and {@code static} filled in. */
package dev.howdah.reflection.internal.binding;
