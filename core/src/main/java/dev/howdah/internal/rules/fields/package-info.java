/** Rules on the declarations of properties, their hooks and class constants. */
package dev.howdah.internal.rules.fields;
