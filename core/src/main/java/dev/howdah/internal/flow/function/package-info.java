/** Function bodies, closures and the signatures inferred for them. */
package dev.howdah.internal.flow.function;
