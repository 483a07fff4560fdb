package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code from} and {@code tryFrom} pick among an enum's cases by their values. */
final class EnumFromExtension implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("BackedEnum", "from", "tryFrom");
  }

  /** The cases that the argument may select, and whether it is sure to select one. */
  private record Selection(Type cases, boolean certain) {}

  @Override
  public @Nullable Type returnType(Call call) {
    Selection selection = select(call);
    if (selection == null) {
      return null;
    }
    if (call.name().equals("from")) {
      return selection.cases().isNever() ? null : selection.cases();
    }
    return selection.certain() ? selection.cases() : Types.addNull(selection.cases());
  }

  @Override
  public @Nullable Type throwType(Call call) {
    Selection selection = select(call);
    return selection != null && selection.certain() ? Types.VOID : null;
  }

  private static @Nullable Selection select(Call call) {
    Type given = CallArguments.plainType(call, 0);
    if (given == null || !(call.callee() instanceof MethodReflection method)) {
      return null;
    }
    ClassReflection owner = method.declaringClass();
    Type backing = owner.backingType();
    if (backing == null || !backing.isSuperTypeOf(given).yes()) {
      return null;
    }
    List<Type> cases = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    for (ClassConstantReflection constant : owner.constants()) {
      Type value = constant.backingValueType();
      if (value != null && !given.isSuperTypeOf(value).no()) {
        cases.add(constant.valueType());
        values.add(value.isConstantScalarValue().yes() ? value : Types.NEVER);
      }
    }
    boolean all = cases.size() > 1 && cases.size() == owner.enumCaseNames().size();
    return new Selection(
        all ? owner.type() : Types.union(cases), Types.union(values).isSuperTypeOf(given).yes());
  }
}
