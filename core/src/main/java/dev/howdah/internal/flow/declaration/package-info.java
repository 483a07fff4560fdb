/** The walk into classes, traits and named functions. */
package dev.howdah.internal.flow.declaration;
