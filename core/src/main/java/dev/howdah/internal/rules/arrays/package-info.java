/** Rules on array literals, offsets, destructuring and iteration. */
package dev.howdah.internal.rules.arrays;
