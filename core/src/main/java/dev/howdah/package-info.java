/**
 * Running an analysis: {@link dev.howdah.Howdah} takes paths and a {@link dev.howdah.Config}, and
 * gives a result or an open workspace.
 */
package dev.howdah;
