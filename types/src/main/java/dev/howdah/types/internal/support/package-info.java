/** What the modules above share with this one, such as PHP's treatment of numbers and strings. */
package dev.howdah.types.internal.support;
