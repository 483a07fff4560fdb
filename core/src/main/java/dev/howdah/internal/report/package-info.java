/** A class for each report format. */
package dev.howdah.internal.report;
