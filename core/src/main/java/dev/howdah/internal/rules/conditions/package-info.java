/** Rules on conditions whose result is known in advance. */
package dev.howdah.internal.rules.conditions;
