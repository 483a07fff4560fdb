package dev.howdah.types.internal;

/** A type that answers by putting each question to other types. */
abstract class LiftedType extends BaseType {}
