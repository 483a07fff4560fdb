package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions that test a value, and what their results reveal about it. */
public final class TypeCheckExtensions {
  private TypeCheckExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new AssertExtension(),
        new IsAExtension(),
        new IsArrayExtension(),
        new IsCallableExtension(),
        new InArrayExtension(),
        new ArrayKeyExistsExtension(),
        new FoundKeyExtension(),
        new MemberExistsExtension(),
        new SymbolExistsExtension(),
        new NamedConstantExtension(),
        new SetTypeExtension(),
        new CountExtension(),
        new GetTypeExtension(),
        new GetDebugTypeExtension(),
        new GetClassExtension(),
        new GetParentClassExtension());
  }
}
