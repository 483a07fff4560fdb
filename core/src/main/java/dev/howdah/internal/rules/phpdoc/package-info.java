/** Rules on the syntax and the meaning of docblock tags. */
package dev.howdah.internal.rules.phpdoc;
