/** Base classes for JUnit Jupiter tests of rules and type extensions. */
package dev.howdah.testing;
