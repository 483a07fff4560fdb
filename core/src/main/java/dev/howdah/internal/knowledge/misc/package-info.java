/** Built-ins without a family of their own, such as cURL, ciphers and the environment. */
package dev.howdah.internal.knowledge.misc;
