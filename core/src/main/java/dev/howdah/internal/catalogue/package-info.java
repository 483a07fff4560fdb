/** The bundled explanations of identifiers. */
package dev.howdah.internal.catalogue;
