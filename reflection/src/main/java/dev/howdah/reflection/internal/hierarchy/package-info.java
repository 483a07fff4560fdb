/** Classes with their ancestors and type arguments, and the search for a member through them. */
package dev.howdah.reflection.internal.hierarchy;
