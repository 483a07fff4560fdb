/** Functions and methods that call or rebind a callable. */
package dev.howdah.internal.knowledge.callback;
