package dev.howdah.reflection.internal.provider;

import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.types.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a meaning to PHPDoc types of one's own. It is called from many threads. */
public interface DocTypeProvider {
  /**
   * The type that the node stands for, or null to leave it to others.
   *
   * @param resolver resolves the node's parts
   */
  @Nullable Type resolve(TypeNode node, Function<TypeNode, Type> resolver);
}
