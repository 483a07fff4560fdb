package dev.howdah.types.internal;

/** Marks a type that only refines another; it sorts last and is printed only at full precision. */
interface Accessory {}
