/** What the families of knowledge share: reading arguments and building results. */
package dev.howdah.internal.knowledge.support;
