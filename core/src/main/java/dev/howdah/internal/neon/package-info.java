/** A parser of NEON, the format of configuration files and baselines. */
package dev.howdah.internal.neon;
