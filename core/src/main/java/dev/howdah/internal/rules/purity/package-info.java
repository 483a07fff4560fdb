/** Rules that compare declared purity with a body's effects. */
package dev.howdah.internal.rules.purity;
