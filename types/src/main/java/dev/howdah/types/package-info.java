/**
 * PHP types as immutable values. Make them with {@link dev.howdah.types.Types}, and ask them
 * questions through {@link dev.howdah.types.Type}.
 */
package dev.howdah.types;
