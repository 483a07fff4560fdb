/** The results of the array functions. */
package dev.howdah.internal.knowledge.array;
