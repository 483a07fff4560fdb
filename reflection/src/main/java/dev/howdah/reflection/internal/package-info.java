/**
 * A project's symbol tables and the entry points that the analyser uses. {@code Project} ties the
 * packages below together.
 */
package dev.howdah.reflection.internal;
