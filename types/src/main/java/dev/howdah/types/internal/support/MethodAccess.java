package dev.howdah.types.internal.support;

/** What a {@code ClassInfo} from reflection can also tell. */
public interface MethodAccess {
  /** Whether the class has the method, but not as a public one. */
  boolean hidesMethod(String name);
}
