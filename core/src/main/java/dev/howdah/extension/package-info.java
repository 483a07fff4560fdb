/** Interfaces to implement in order to teach the analysis about types, calls and members. */
package dev.howdah.extension;
