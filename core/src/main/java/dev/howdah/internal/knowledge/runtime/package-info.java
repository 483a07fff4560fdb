/** The functions on PHP's version, settings, environment and clock. */
package dev.howdah.internal.knowledge.runtime;
