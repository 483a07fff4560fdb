/** What a condition reveals, and applying that to a state. */
package dev.howdah.internal.flow.narrowing;
