/** The methods, properties and constants that classes declare, inherit and take from traits. */
package dev.howdah.reflection.internal.member;
