/** The results of {@code filter_var} and its relatives. */
package dev.howdah.internal.knowledge.filter;
