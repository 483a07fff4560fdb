/** Calls: arguments, overloads, templates, results and effects. */
package dev.howdah.internal.flow.call;
