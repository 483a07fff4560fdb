/** What calls such as {@code is_array} or {@code in_array} reveal about their arguments. */
package dev.howdah.internal.knowledge.typecheck;
