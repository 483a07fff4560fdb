/** The meaning of docblocks and native type hints, as types. */
package dev.howdah.reflection.internal.doc;
