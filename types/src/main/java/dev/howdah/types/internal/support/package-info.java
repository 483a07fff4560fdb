/** PHP's own treatment of numbers and strings, which the modules above share. */
package dev.howdah.types.internal.support;
