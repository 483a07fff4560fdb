/** Writing a result down, in a built-in format or in one of your own. */
package dev.howdah.report;
