/**
 * What the flow analysis finds, for rules to ask for. Later versions may add events, and methods to
 * them.
 */
package dev.howdah.event;
