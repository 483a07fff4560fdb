/** What rules and extensions know about one point in the code. */
package dev.howdah.scope;
