/**
 * Small helpers that flow, rules and the project share. They depend on nothing else in this module.
 */
package dev.howdah.internal.common;
