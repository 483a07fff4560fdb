/**
 * Classes, functions and constants with their resolved types, as a {@link
 * dev.howdah.reflection.ReflectionProvider} finds them.
 */
package dev.howdah.reflection;
