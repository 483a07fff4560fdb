/** Rules on reading and writing properties and class constants. */
package dev.howdah.internal.rules.members;
