/** Members without a declaration: those from tags and extensions, and those that PHP adds. */
package dev.howdah.reflection.internal.synthetic;
