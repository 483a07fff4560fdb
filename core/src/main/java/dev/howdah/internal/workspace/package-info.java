/** An editor's pending edits, and the succession of snapshots that they lead to. */
package dev.howdah.internal.workspace;
