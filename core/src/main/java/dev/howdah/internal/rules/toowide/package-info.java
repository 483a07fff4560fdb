/** Rules on declared types with a part that is never used. */
package dev.howdah.internal.rules.toowide;
