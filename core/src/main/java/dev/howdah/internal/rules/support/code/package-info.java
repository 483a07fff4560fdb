/** Questions about the code in a body: what it refers to, what encloses it and what it does. */
package dev.howdah.internal.rules.support.code;
