/** The results and exceptions of the date functions and classes. */
package dev.howdah.internal.knowledge.date;
