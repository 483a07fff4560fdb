package dev.howdah.internal.rules.internaltag;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;

/** A signature names no class that is internal to others. Levels 0 and 1 see native types only. */
final class InternalClassInSignatureRule extends GatheringRule<InFunction> {
  private static final String PARAMETER = "parameter.internal*";
  private static final String RETURN = "return.internal*";

  private final boolean checksPhpDoc;

  InternalClassInSignatureRule(RuleContext context) {
    super(InFunction.class, InternalClasses.metadata(0, PARAMETER, RETURN));
    checksPhpDoc = !context.flag("checkThisOnly");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    Signature signature = DeclaredSignatures.of(declaration);
    // A closure's further types come from its context, and not from its author.
    boolean documented = checksPhpDoc && declaration.reflection() != null;
    for (int i = 0; i < signature.parameters().size(); i++) {
      Parameter parameter = signature.parameters().get(i);
      InternalClasses.check(
          documented ? parameter.type() : parameter.nativeType(),
          PARAMETER,
          named ->
              "Parameter $"
                  + parameter.name()
                  + " of "
                  + Naming.routine(declaration)
                  + " has typehint with "
                  + named
                  + ".",
          scope,
          complaints.on(DeclaredSignatures.parameterNode(declaration, i)));
    }
    TypeHint hint = declaration.function().returnType();
    InternalClasses.check(
        documented ? signature.returnType() : signature.nativeReturnType(),
        RETURN,
        named ->
            "Return type of " + Naming.routine(declaration) + " has typehint with " + named + ".",
        scope,
        complaints.on(hint != null ? hint : Naming.nameOf(declaration.node())));
  }
}
