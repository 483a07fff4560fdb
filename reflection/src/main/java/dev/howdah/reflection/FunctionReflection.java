package dev.howdah.reflection;

/** A named function. */
public interface FunctionReflection extends Invokable {}
