/** The immutable state at a point of the code, its keys, and merging. */
package dev.howdah.internal.flow.state;
