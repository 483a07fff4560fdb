/** Rules on the declarations of functions and their parameters. */
package dev.howdah.internal.rules.signatures;
