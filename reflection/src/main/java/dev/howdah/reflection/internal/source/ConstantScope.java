package dev.howdah.reflection.internal.source;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.internal.declaration.Qualified;
import org.jspecify.annotations.Nullable;

/** What {@code self} and the magic constants mean in a constant expression. */
public record ConstantScope(
    @Nullable ClassReflection owner,
    @Nullable String trait,
    @Nullable String function,
    String namespace) {
  /**
   * The scope of a declaration that has this qualified name, or that is a member of a class which
   * has.
   */
  public static ConstantScope within(String qualifiedName, @Nullable ClassReflection owner) {
    return new ConstantScope(owner, null, null, Qualified.namespaceOf(qualifiedName));
  }

  public ConstantScope inFunction(String name) {
    return new ConstantScope(owner, trait, name, namespace);
  }
}
