package dev.howdah.internal.flow;

import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.internal.AnalysisReflection;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What all the flows of one analysis share. Safe for many threads. */
public final class Environment {
  private final AnalysisReflection reflection;
  private final FlowOptions options;
  private final CallExtensions extensions;
  private final Function<SourceUnit, @Nullable PhpFile> analysedSyntax;
  private final Type throwable;
  private final Type closure;
  private final Type arrayAccess;

  /**
   * Bundles the services.
   *
   * @param analysedSyntax the tree of a file under analysis, and null for any other file
   */
  public Environment(
      AnalysisReflection reflection,
      FlowOptions options,
      CallExtensions extensions,
      Function<SourceUnit, @Nullable PhpFile> analysedSyntax) {
    this.reflection = reflection;
    this.options = options;
    this.extensions = extensions;
    this.analysedSyntax = analysedSyntax;
    throwable = reflection.objectType("Throwable");
    closure = reflection.objectType("Closure");
    arrayAccess = reflection.objectType("ArrayAccess");
  }

  public AnalysisReflection reflection() {
    return reflection;
  }

  public FlowOptions options() {
    return options;
  }

  public CallExtensions extensions() {
    return extensions;
  }

  public @Nullable PhpFile analysedSyntax(SourceUnit unit) {
    return analysedSyntax.apply(unit);
  }

  public Type throwable() {
    return throwable;
  }

  public Type closure() {
    return closure;
  }

  public Type arrayAccess() {
    return arrayAccess;
  }

  /** Everything that an offset of this type can be written to. */
  public Type offsetContainer(@Nullable Type offset) {
    Type containers = Types.union(Types.ARRAY, arrayAccess, Types.NULL);
    return offset != null && offset.isInteger().yes()
        ? Types.union(containers, Types.STRING)
        : containers;
  }
}
