/** Templates, the types that are computed from them, and filling in their arguments. */
package dev.howdah.types.internal.generic;
