/** The results of hashing and encrypting, by algorithm. */
package dev.howdah.internal.knowledge.crypto;
