/** A class for each kind of statement. */
package dev.howdah.internal.flow.statement;
