package dev.howdah.internal.rules.conditions;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a subject of {@code isset}, {@code empty} or {@code ??} whose presence is known. It walks
 * from the last link of a chain to the first: a finding stands only if every earlier link is surely
 * there.
 */
final class PresenceCheck {
  private final Certainty certainty;
  private final boolean isAdvanced;

  PresenceCheck(RuleContext context, Certainty certainty) {
    this.certainty = certainty;
    isAdvanced = context.flag("checkAdvancedIsset");
  }

  List<RuleError> check(Expr subject, PresenceTest test, Scope scope) {
    RuleError error = new Walk(test, scope).check(subject, null);
    return error == null ? List.of() : List.of(error.toBuilder().range(subject).build());
  }

  private final class Walk {
    private final PresenceTest test;
    private final Scope scope;

    Walk(PresenceTest test, Scope scope) {
      this.test = test;
      this.scope = scope;
    }

    private Type typeOf(Expr expr) {
      return certainty.typeOf(expr, scope);
    }

    private boolean isRemembered(Expr expr) {
      return scope.before(expr).hasExpressionType(expr).yes();
    }

    @Nullable RuleError check(Node link, @Nullable RuleError pending) {
      if (!(link instanceof Expr expr)) {
        return pending;
      }
      if (expr instanceof Variable variable && variable.name() != null) {
        return variable(variable, pending);
      }
      if (expr instanceof ArrayDimFetch fetch && fetch.dim() != null) {
        return offset(fetch, fetch.dim(), pending);
      }
      if (expr instanceof StaticPropertyFetch
          || (expr instanceof PropertyFetch fetch && !fetch.nullsafe())) {
        return property(expr, pending);
      }
      return pending != null || !isAdvanced ? pending : value(expr);
    }

    private @Nullable RuleError variable(Variable variable, @Nullable RuleError pending) {
      Trinary defined = scope.before(variable).hasExpressionType(variable);
      if (defined.maybe() || "_SESSION".equals(variable.name())) {
        return null;
      }
      if (pending != null) {
        return pending;
      }
      Type type = typeOf(variable);
      if (defined.no()) {
        return neverDefined(variable);
      }
      String verdict = type.isNever() ? null : test.verdict(type);
      return verdict == null
          ? null
          : error("variable", "Variable $" + variable.name(), "always exists and " + verdict);
    }

    private @Nullable RuleError offset(ArrayDimFetch fetch, Expr dim, @Nullable RuleError pending) {
      Type container = typeOf(fetch.array());
      if (!container.isOffsetAccessible().yes()) {
        return pending != null && isRemembered(fetch) ? pending : undefined(fetch.array());
      }
      if (!isAdvanced) {
        return null;
      }
      Type key = typeOf(dim);
      Trinary has = container.hasOffsetValueType(key);
      if (has.no()) {
        return error("offset", offsetName(key, container), "does not exist");
      }
      if (has.maybe() && !isRemembered(fetch)) {
        return null;
      }
      if (pending != null) {
        return check(fetch.array(), pending);
      }
      String verdict = test.verdict(container.getOffsetValueType(key));
      return verdict == null
          ? null
          : check(
              fetch.array(),
              error("offset", offsetName(key, container), "always exists and " + verdict));
    }

    private @Nullable RuleError property(Expr fetch, @Nullable RuleError pending) {
      Node owner = requireNonNull(Syntax.appliedTo(fetch));
      List<PropertyReflection> found = FetchedProperties.of(fetch, scope);
      PropertyReflection property = found.size() == 1 ? found.get(0) : null;
      if (property == null
          || !property.isNative()
          || (owner instanceof Expr object
              && fetch instanceof PropertyFetch
              && !typeOf(object).hasProperty(property.name()).yes())) {
        return undefined(owner);
      }
      if (property.hasNativeType() && !property.isVirtual()) {
        if (Syntax.isThis(owner) && scope.isPropertyInitialized(property.name()).yes()) {
          return pending != null ? pending : initialized(property);
        }
        if (!isRemembered(fetch)) {
          return undefined(owner);
        }
      }
      if (pending != null) {
        return check(owner, pending);
      }
      if (!isAdvanced) {
        return undefined(owner);
      }
      Type declared = certainty.trustsPhpDoc() ? property.writableType() : property.nativeType();
      String verdict = test.verdict(declared);
      return verdict == null
          ? null
          : check(
              owner,
              error(
                  "property",
                  Naming.title(property) + " (" + Naming.type(declared) + ")",
                  verdict));
    }

    private @Nullable RuleError initialized(PropertyReflection property) {
      String verdict = test.verdict(property.nativeType());
      return verdict == null
          ? null
          : error(
              "initializedProperty",
              Naming.title(property),
              verdict + (verdict.startsWith("is not") ? " nor uninitialized" : " and initialized"));
    }

    private @Nullable RuleError value(Expr expr) {
      String verdict = test.verdict(typeOf(expr));
      if (verdict != null) {
        return error("expr", "Expression", verdict);
      }
      if (!(expr instanceof PropertyFetch fetch)) {
        return null;
      }
      String name =
          fetch.name() instanceof Identifier identifier ? identifier.name() : "(Expression)";
      return RuleError.of(
          "nullsafe.neverNull",
          "Using nullsafe property access \"?->"
              + name
              + "\" "
              + test.place()
              + " is unnecessary. Use -> instead.");
    }

    /** Looks only for a link that is surely missing. */
    private @Nullable RuleError undefined(Node link) {
      if (link instanceof Variable variable) {
        return variable.name() != null && scope.before(variable).hasExpressionType(variable).no()
            ? neverDefined(variable)
            : null;
      }
      if (link instanceof ArrayDimFetch fetch && fetch.dim() != null) {
        Type container = typeOf(fetch.array());
        Type key = typeOf(fetch.dim());
        return container.isOffsetAccessible().yes() && container.hasOffsetValueType(key).no()
            ? error("offset", offsetName(key, container), "does not exist")
            : undefined(fetch.array());
      }
      if (link instanceof PropertyFetch fetch) {
        return undefined(fetch.receiver());
      }
      return link instanceof StaticPropertyFetch fetch ? undefined(fetch.classRef()) : null;
    }

    private RuleError neverDefined(Variable variable) {
      return error("variable", "Variable $" + variable.name(), "is never defined");
    }

    private RuleError error(String kind, String subject, String verdict) {
      return RuleError.of(
          test.identifier(kind), subject + " " + test.place() + " " + verdict + ".");
    }
  }

  private static String offsetName(Type key, Type container) {
    return "Offset " + key.describe(Verbosity.VALUE) + " on " + container.describe(Verbosity.VALUE);
  }
}
