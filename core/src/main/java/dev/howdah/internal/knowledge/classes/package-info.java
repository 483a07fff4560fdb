/** The methods of built-in classes, and the functions that inspect ancestry. */
package dev.howdah.internal.knowledge.classes;
