/** Rules on code that is unreachable, unused or without effect. */
package dev.howdah.internal.rules.deadcode;
