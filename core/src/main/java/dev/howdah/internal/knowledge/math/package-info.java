/** The results and exceptions of the numeric functions. */
package dev.howdah.internal.knowledge.math;
