package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.ConstantReads;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code get_class} and {@code get_called_class}. */
final class GetClassExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ComparisonAwareExtension {
  GetClassExtension() {
    super("get_class", "get_called_class");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Scope scope = call.scope();
    ClassReflection self = scope.getClassReflection();
    Operand object = Operand.of(call, 0);
    if (object == null) {
      if (self == null || call.argumentCount() > 0) {
        return self != null || scope.isInAnonymousFunction() ? null : Types.FALSE;
      }
      if (call.name().equals("get_called_class")) {
        Expr name = ConstantReads.of(call.node(), "static::class");
        return name == null ? null : scope.getType(name);
      }
      return scope.getTraitReflection() != null
          ? Types.CLASS_STRING
          : Types.classNameString(self.handle());
    }
    if (scope.getTraitReflection() != null && object.type().isThis()) {
      return Types.CLASS_STRING;
    }
    List<Type> names = new ArrayList<>();
    for (Type member :
        object.type().asTemplate() != null
            ? List.of(object.type())
            : object.type().unionMembers()) {
      names.add(nameOf(scope.getReflectionProvider(), member));
    }
    return Types.union(names);
  }

  private static Type nameOf(ReflectionProvider reflection, Type value) {
    Trinary isObject = value.isObject();
    if (isObject.no()) {
      return Types.FALSE;
    }
    boolean named = value.asTemplate() != null || !value.getObjectClassNames().isEmpty();
    Type object =
        value.enumCaseName() != null
            ? reflection.objectType(value.getObjectClassNames().get(0))
            : value;
    Type name = named ? Types.classString(object) : Types.CLASS_STRING;
    return isObject.yes() ? name : Types.union(name, Types.FALSE);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    Operand object = Operand.of(call, 0);
    Type other = comparison.otherType();
    if (object != null
        && other.getConstantStrings().isEmpty()
        && other.isClassString().yes()
        && Equalities.isSame(comparison).yes()) {
      return SpecifiedTypes.NONE.is(object.expr(), other.getClassStringObjectType());
    }
    return Equalities.byName(
        call,
        comparison,
        name -> NamedInstances.exactly(reflection, name),
        name -> NamedInstances.ifFinal(reflection, name));
  }
}
