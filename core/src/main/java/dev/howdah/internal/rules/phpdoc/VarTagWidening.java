package dev.howdah.internal.rules.phpdoc;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Variable;
import dev.howdah.scope.Scope;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Symbols;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a {@code @var} tag claims more than the value can be. A literal may be widened to
 * what the variable holds later.
 */
final class VarTagWidening {
  static final List<String> IDENTIFIERS = List.of("varTag.nativeType", "varTag.type");

  private static final int MAX_DEPTH = 8;

  private final Symbols symbols;
  private final boolean checksPhpDoc;
  private final boolean forbidsAnyWidening;

  /**
   * What a tag retypes.
   *
   * @param expr null for a part of a value, such as one item
   */
  record Value(@Nullable Expr expr, Type type, Type nativeType) {
    static Value of(Expr expr, Scope scope) {
      Type nativeType = scope.getNativeType(expr);
      Type type = scope.getKeepVoidType(expr);
      return new Value(
          expr, type, nativeType.isNull().yes() && type.isVoid().yes() ? type : nativeType);
    }

    Value map(UnaryOperator<Type> part) {
      return new Value(null, part.apply(type), part.apply(nativeType));
    }
  }

  VarTagWidening(RuleContext context) {
    symbols = context.reflection();
    checksPhpDoc = context.flag("reportWrongPhpDocTypeInVarTag");
    forbidsAnyWidening = context.flag("reportAnyTypeWideningInVarTag");
  }

  /** Checks each variable that an assignment of the value to the target sets. */
  void checkTarget(
      Expr target,
      Value value,
      Function<String, @Nullable Type> tags,
      Scope scope,
      Complaints complaints) {
    if (target instanceof Variable variable && variable.name() != null) {
      Type tagged = tags.apply(requireNonNull(variable.name()));
      if (tagged != null) {
        check(value, Substitutions.toArguments(tagged), complaints);
      }
    } else if (target instanceof ListExpr list) {
      for (int i = 0; i < list.items().size(); i++) {
        ArrayItem item = list.items().get(i);
        Expr key = item.key();
        Type offset = key == null ? Types.constantInt(i) : scope.getType(key);
        checkTarget(
            item.value(),
            value.map(type -> type.getOffsetValueType(offset)),
            tags,
            scope,
            complaints);
      }
    }
  }

  void check(Value value, Type tagged, Complaints complaints) {
    if (exceeds(value.expr, value.nativeType, tagged)) {
      report("varTag.nativeType", "native type ", value.nativeType, tagged, complaints);
    } else if (checksPhpDoc && exceeds(value.expr, value.type, tagged)) {
      report("varTag.type", "type ", value.type, tagged, complaints);
    }
  }

  private static void report(
      String identifier, String noun, Type actual, Type tagged, Complaints complaints) {
    Verbosity verbosity = Verbosity.recommended(actual, tagged);
    complaints.add(
        identifier,
        "PHPDoc tag @var with type "
            + tagged.describe(verbosity)
            + " is not subtype of "
            + noun
            + actual.describe(verbosity)
            + ".");
  }

  private boolean exceeds(@Nullable Expr expr, Type actual, Type tagged) {
    if (expr instanceof ArrayLiteral array) {
      return (array.items().isEmpty() ? Types.ARRAY : actual).isSuperTypeOf(tagged).no();
    }
    if (expr instanceof ConstFetch
        || expr instanceof IntLiteral
        || expr instanceof FloatLiteral
        || expr instanceof StringLiteral
        || expr instanceof InterpolatedString
        || expr instanceof MagicConstant) {
      return actual.isSuperTypeOf(tagged).no();
    }
    ClassInstance created = expr instanceof New ? TypeParts.instance(actual) : null;
    return exceeds(
        created == null || actual.isStatic() ? actual : Types.object(created.info().handle()),
        tagged,
        0);
  }

  private boolean exceeds(Type actual, Type tagged, int depth) {
    if (forbidsAnyWidening || depth > MAX_DEPTH) {
      return !actual.isSuperTypeOf(tagged).yes();
    }
    if (actual.isConstantArray().yes() && actual.isIterableAtLeastOnce().no()) {
      return Types.ARRAY.isSuperTypeOf(tagged).no();
    }
    if (actual.isIterable().yes() && tagged.isIterable().yes()) {
      return actual.isSuperTypeOf(tagged).no()
          || exceeds(actual.getIterableValueType(), tagged.getIterableValueType(), depth + 1);
    }
    Verdict verdict = actual.isSuperTypeOf(tagged).or(expressible(actual).isSuperTypeOf(tagged));
    return (depth == 0 && actual.isConstantValue().yes()) ? verdict.no() : !verdict.yes();
  }

  /** The type without what a tag has no way to say. */
  private Type expressible(Type type) {
    Signature signature = type.isObject().yes() ? type.asSignature() : null;
    return signature == null
        ? type.withoutSubtraction()
        : Types.closure(
            Signature.builder()
                .templates(signature.templates())
                .parameters(signature.parameters())
                .returnType(signature.returnType())
                .build(),
            symbols);
  }
}
