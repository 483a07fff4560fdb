/** Rules on calls of functions, methods, constructors and callables. */
package dev.howdah.internal.rules.calls;
