/** A project at one moment: its files' texts and outcomes, and which of them outlive an edit. */
package dev.howdah.internal.snapshot;
