package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A constant from {@code const} or {@code define}, or a built-in one. */
public final class GlobalConstant extends SourceDeclaration implements ConstantReflection {
  private final DocBlock doc;
  private final Lazy<Type> type;
  private final @Nullable Expr initializer;

  /** Takes the stub, if any, and what makes the type of a read from the type of the value. */
  public GlobalConstant(
      ConstantSummary summary,
      @Nullable ConstantSummary stub,
      SourceEnvironment environment,
      Dependent dependent,
      UnaryOperator<Type> whenRead) {
    super(summary.header());
    initializer = summary.value();
    doc =
        new DocBlock(
            (stub != null ? stub : summary).header().doc(),
            DocContext.of(environment, dependent, null),
            TemplateOwner.ANONYMOUS);
    boolean documented = stub != null || summary.header().site().isBuiltin();
    type =
        dependent.lazy(
            () -> whenRead.apply(valueType(summary, documented, environment)), () -> Types.MIXED);
  }

  private Type valueType(
      ConstantSummary summary, boolean documented, SourceEnvironment environment) {
    Type written = documented ? doc.tags().varType(name()) : null;
    Expr value = summary.value();
    return written != null
        ? written
        : value == null
            ? Types.MIXED
            : environment.evaluate(value, ConstantScope.within(name(), null));
  }

  @Override
  public DocBlock doc() {
    return doc;
  }

  @Override
  public Type type() {
    return type.get();
  }

  @Override
  public @Nullable Expr initializer() {
    return initializer;
  }
}
