package dev.howdah.types.internal.generic;

import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.NEVER;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.union;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.Type;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.LateType;
import dev.howdah.types.internal.base.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** A type operator such as {@code key-of<T>} or {@code T[K]}. */
public final class OperatorType extends LateType {
  /** The operators, each with the name that it prints under. */
  public enum Operator {
    KEY_OF("key-of"),
    VALUE_OF("value-of"),
    OFFSET(""),
    NEW("new"),
    TEMPLATE_TYPE("template-type");

    private final String spelling;

    Operator(String spelling) {
      this.spelling = spelling;
    }
  }

  private final Operator operator;
  private final List<Type> operands;

  private OperatorType(Operator operator, List<Type> operands) {
    this.operator = operator;
    this.operands = operands;
  }

  public static Type of(Operator operator, List<Type> operands) {
    OperatorType type = new OperatorType(operator, operands);
    return type.anyDirectPart(Type::hasUnresolvedParts) ? type : type.target();
  }

  @Override
  public Type evaluate() {
    Type first = operands.get(0);
    return switch (operator) {
      case KEY_OF -> first.getIterableKeyType();
      case VALUE_OF -> first.isEnum().yes() ? backingValues(first) : first.getIterableValueType();
      case OFFSET -> first.getOffsetValueType(operands.get(1));
      case NEW -> first.getObjectTypeOrClassStringObjectType();
      case TEMPLATE_TYPE -> templateArguments(first);
    };
  }

  private static Type backingValues(Type enums) {
    List<Type> values = new ArrayList<>();
    for (Type each : enums.getEnumCases()) {
      Type value =
          each.getObjectClasses().get(0).info().enumCaseValue(requireNonNull(each.enumCaseName()));
      values.add(value == null ? NEVER : value);
    }
    return values.isEmpty() ? union(INT, STRING) : union(values);
  }

  private Type templateArguments(Type object) {
    List<Type> found = new ArrayList<>();
    for (String ancestor :
        operands.get(1).getObjectTypeOrClassStringObjectType().getObjectClassNames()) {
      for (String name : operands.get(2).getConstantStrings()) {
        found.add(object.getTemplateType(ancestor, name));
      }
    }
    return found.isEmpty() ? ERROR : union(found);
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    List<Type> mapped = Identity.map(operands, mapper);
    return Identity.same(mapped, operands) ? this : of(operator, mapped);
  }

  @Override
  public String print(Style style) {
    if (operator == Operator.OFFSET) {
      return Style.DOC.print(operands.get(0)) + "[" + Style.DOC.print(operands.get(1)) + "]";
    }
    StringJoiner out = new StringJoiner(", ", operator.spelling + "<", ">");
    for (Type operand : operands) {
      out.add(style.print(operand));
    }
    return out.toString();
  }

  @Override
  public int computeHash() {
    return operator.spelling.hashCode() + 31 * operands.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof OperatorType that
        && operator == that.operator
        && operands.equals(that.operands);
  }
}
