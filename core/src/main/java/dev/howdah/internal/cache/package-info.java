/** The result cache, which keeps the work of one run as bytes for the next. */
package dev.howdah.internal.cache;
