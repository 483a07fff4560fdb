/**
 * Configuration files to settings: includes, merging, expansion and validation. {@code
 * ParameterTable} lists the keys.
 */
package dev.howdah.internal.config;
