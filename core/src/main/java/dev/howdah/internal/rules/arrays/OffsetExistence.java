package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** Whether a container has the offset that is read from it. */
final class OffsetExistence {
  private final Strictness strictness;
  private final boolean reportsMaybes;
  private final boolean strictArrays;
  private final boolean strictShapes;

  OffsetExistence(RuleContext context) {
    strictness = context.strictness();
    reportsMaybes = context.flag("reportMaybes");
    strictArrays = context.flag("reportPossiblyNonexistentGeneralArrayOffset");
    strictShapes = context.flag("reportPossiblyNonexistentConstantArrayOffset");
  }

  List<RuleError> check(Type container, Type offset, Node culprit, Scope scope) {
    Type type =
        strictness.subject(scope, container, part -> part.hasOffsetValueType(offset).yes()).type();
    Trinary exists =
        type.isError() || offset.isNever() ? Trinary.YES : type.hasOffsetValueType(offset);
    if (exists.yes() || (exists.maybe() && !(reportsMaybes && mayLack(type, offset)))) {
      return List.of();
    }

    return Reports.marking(
        culprit,
        "offsetAccess.notFound",
        "Offset "
            + describe(offset)
            + (exists.no() ? " does not" : " might not")
            + " exist on "
            + type.describe(Verbosity.VALUE)
            + ".");
  }

  /** A long key is printed in full. */
  static String describe(Type offset) {
    return offset.describe(
        offset.getConstantStrings().isEmpty() ? Verbosity.VALUE : Verbosity.PRECISE);
  }

  /** Whether some alternative of the container is known not to have the offset. */
  private boolean mayLack(Type container, Type offset) {
    for (Type member : alternatives(container)) {
      boolean isShape = member.isConstantArray().yes();
      if ((isShape ? strictShapes : strictArrays && member.isArray().yes())
          && !member.hasOffsetValueType(offset).yes()) {
        return true;
      }
      Trinary exists = member.hasOffsetValueType(offset);
      if (exists.no()
          || (exists.maybe()
              && isShape
              && member.getArrays().equals(List.of(member))
              && onlyOptionalKeysFit(member, offset))) {
        return true;
      }
    }
    return false;
  }

  private static boolean onlyOptionalKeysFit(Type array, Type offset) {
    ArrayShape shape = array.getConstantArrays().get(0);
    Type key = offset.toArrayKey();
    boolean hasRequired = false;
    for (int i = 0; i < shape.size(); i++) {
      hasRequired |= !shape.isOptional(i);
      if (!shape.isOptional(i) && !key.isSuperTypeOf(shape.key(i)).no()) {
        return false;
      }
    }
    return hasRequired || key.isConstantScalarValue().yes() || !array.isIterableAtLeastOnce().yes();
  }

  private static List<Type> alternatives(Type type) {
    return type.isBenevolent() ? List.of(type) : type.unionMembers();
  }
}
