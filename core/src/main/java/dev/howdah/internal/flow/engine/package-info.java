/** Dispatch from a node's kind to the class that evaluates it. */
package dev.howdah.internal.flow.engine;
