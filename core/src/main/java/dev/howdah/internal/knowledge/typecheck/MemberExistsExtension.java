package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code method_exists} and {@code property_exists}. */
final class MemberExistsExtension extends NamedFunctions implements TypeSpecifyingExtension {
  MemberExistsExtension() {
    super("method_exists", "property_exists");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand owner = Operand.of(call, 0);
    Operand name = Operand.of(call, 1);
    if (owner == null || name == null || !branch.truthy()) {
      return SpecifiedTypes.NONE;
    }
    return call.name().equals("method_exists")
        ? method(owner, name.type(), branch)
        : property(call.scope(), owner, name.type());
  }

  static SpecifiedTypes method(Operand owner, Type name, Branch branch) {
    String method = name.stringValue();
    if (method == null || !branch.truthy()) {
      return SpecifiedTypes.NONE;
    }
    Type has = Types.hasMethod(method);
    if (owner.type().isString().yes()) {
      return owner.type().isClassString().yes()
          ? SpecifiedTypes.NONE.is(owner.expr(), Types.intersect(owner.type(), has))
          : SpecifiedTypes.NONE;
    }
    return SpecifiedTypes.NONE.is(
        owner.expr(), Types.union(Types.intersect(Types.OBJECT, has), Types.CLASS_STRING));
  }

  private static SpecifiedTypes property(Scope scope, Operand owner, Type name) {
    String property = name.stringValue();
    if (property == null || property.isEmpty() || owner.type().isString().yes()) {
      return SpecifiedTypes.NONE;
    }
    PropertyReflection known =
        owner.type().hasProperty(property).yes()
            ? scope.findProperty(owner.type(), property)
            : null;
    if (known != null && !known.isNative() && owner.type().asObjectShape() == null) {
      return SpecifiedTypes.NONE;
    }
    Type holder = Types.intersect(Types.OBJECT, Types.hasProperty(property));
    return SpecifiedTypes.NONE.is(
        owner.expr(),
        owner.type().isObject().yes() ? holder : Types.union(holder, Types.CLASS_STRING));
  }
}
