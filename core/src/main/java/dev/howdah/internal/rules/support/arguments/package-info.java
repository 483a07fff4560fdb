/** The check of arguments against a signature, which every kind of call shares. */
package dev.howdah.internal.rules.support.arguments;
