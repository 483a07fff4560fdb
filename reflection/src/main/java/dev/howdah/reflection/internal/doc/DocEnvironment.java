package dev.howdah.reflection.internal.doc;

import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.provider.DocTypeProvider;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the resolution of docblocks needs from the project. */
public interface DocEnvironment {
  ReflectionProvider provider();

  DocSyntaxCache syntax();

  List<DocTypeProvider> typeExtensions();

  @Nullable Type globalAlias(String name);

  /** The type of a constant where it is read, general if it is listed as dynamic. */
  Type classConstantType(ClassConstantReflection constant);
}
