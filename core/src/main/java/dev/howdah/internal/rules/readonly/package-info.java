/** Rules on read-only properties and on initialisation. */
package dev.howdah.internal.rules.readonly;
