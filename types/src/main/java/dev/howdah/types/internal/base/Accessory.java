package dev.howdah.types.internal.base;

/** Marks a type that only refines another; it sorts last and is printed only at full precision. */
public interface Accessory {}
