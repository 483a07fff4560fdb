/** The points at which the analyser's extensions supply members and PHPDoc types. */
package dev.howdah.reflection.internal.provider;
