package dev.howdah.internal.rules.toowide;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.InFunction;
import dev.howdah.event.Scoped;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every member of a return type is returned. */
final class TooWideReturnTypeRule extends GatheringRule<FunctionBody> {
  private final boolean checksOverridable;
  private final boolean checksNested;

  TooWideReturnTypeRule(RuleContext context) {
    super(FunctionBody.class, 4, "return.unusedType", "return.nestedUnusedType");
    checksOverridable = context.flag("checkTooWideReturnTypesInProtectedAndPublicMethods");
    checksNested = context.isBleedingEdge();
  }

  @Override
  protected void check(FunctionBody body, Scope scope, Complaints complaints) {
    InFunction declaration = body.declaration();
    Type declared = declaredType(declaration, scope);
    if (declared == null
        || !(declared.isUnion() || checksNested)
        || declaration.function().isGenerator()) {
      return;
    }
    Type returned = returnedType(body, scope);
    if (isPlaceholder(declaration.reflection(), returned)) {
      return;
    }
    for (Type unused : UnusedTypes.members(declared, returned)) {
      if (!unused.isNull().yes()
          || declaration.function().returnType() != null
          || body.isAlwaysTerminating()) {
        complaints.add(
            "return.unusedType",
            Naming.title(declaration)
                + " never returns "
                + UnusedTypes.describe(unused)
                + " so it can be removed from the return type.");
      }
    }
    Type narrowed = checksNested ? UnusedTypes.narrowed(declared, returned) : null;
    if (narrowed != null) {
      complaints.add(
          "return.nestedUnusedType",
          "Return type "
              + UnusedTypes.canBeNarrowed(declared, Naming.routine(declaration), narrowed));
    }
  }

  /** Null when other bodies than this one may need the type. */
  private @Nullable Type declaredType(InFunction declaration, Scope scope) {
    Invokable function = declaration.reflection();
    if (function == null) {
      TypeHint hint = declaration.function().returnType();
      return hint == null
          ? null
          : scope.getReflectionProvider().resolveTypeHint(hint, scope.getClassReflection());
    }
    boolean isShared =
        scope.getTraitReflection() != null
            || declaration.function() instanceof PropertyHook
            || (BodyEffects.canBeOverridden(function)
                && !(checksOverridable && overrides(function)));
    return isShared ? null : declaration.signature().returnType().resolveLate();
  }

  private static boolean overrides(Invokable function) {
    return function instanceof MethodReflection method
        && !method.isPrivate()
        && !method.prototype().declaringClass().name().equals(method.declaringClass().name());
  }

  /**
   * A callback or an overriding method that always gives the same nothing has its type dictated.
   */
  private static boolean isPlaceholder(@Nullable Invokable function, Type returned) {
    return function == null
        ? returned.isNull().yes()
        : overrides(function)
            && (returned.isNull().yes() || returned.isTrue().yes() || returned.isFalse().yes());
  }

  private static Type returnedType(FunctionBody body, Scope scope) {
    if (body.node() instanceof ArrowFunction arrow) {
      return scope.getType(arrow.expr());
    }
    List<Type> types = new ArrayList<>();
    for (Scoped<ReturnStmt> statement : body.returns()) {
      Expr value = statement.node().expr();
      types.add(value == null ? Types.VOID : statement.scope().getType(value));
    }
    if (!types.isEmpty() && !body.isAlwaysTerminating()) {
      types.add(Types.VOID);
    }
    return Types.union(types);
  }
}
