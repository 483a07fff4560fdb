package dev.howdah.reflection.internal.source;

import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Trinary;
import java.util.List;
import java.util.function.UnaryOperator;

/** A named function. */
public final class NativeFunction extends SourceDeclaration implements FunctionReflection {
  private final FunctionSummary summary;
  private final DeclaredFunction declared;

  public NativeFunction(
      FunctionSummary summary,
      List<FunctionSummary> stubs,
      SourceEnvironment environment,
      Dependent dependent) {
    super(summary.header());
    this.summary = summary;
    String name = summary.header().name();
    declared =
        new DeclaredFunction(
            summary,
            stubs,
            DocContext.of(environment, dependent, null),
            TemplateOwner.ofFunction(name),
            new SignatureReader(environment, ConstantScope.within(name, null).inFunction(name)),
            dependent,
            UnaryOperator.identity());
  }

  @Override
  public DocBlock doc() {
    return declared.doc();
  }

  @Override
  public List<Signature> variants() {
    return declared.variants();
  }

  @Override
  public List<String> parameterNames() {
    return summary.parameterNames();
  }

  @Override
  public Trinary hasSideEffects() {
    return SignatureReader.sideEffects(signature(), false);
  }

  @Override
  public boolean returnsByReference() {
    return summary.returnsByReference();
  }

  @Override
  public DocScope docScope() {
    return doc().context();
  }
}
