/**
 * What the families of knowledge share: reading arguments, refining strings and making up
 * expressions.
 */
package dev.howdah.internal.knowledge.support;
