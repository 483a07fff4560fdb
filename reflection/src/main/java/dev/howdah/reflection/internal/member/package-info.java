/**
 * Functions, methods, properties and constants: as declared, as seen from a receiver, and as
 * combined over a union.
 */
package dev.howdah.reflection.internal.member;
