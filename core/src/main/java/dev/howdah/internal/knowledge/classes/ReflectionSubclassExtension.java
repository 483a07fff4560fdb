package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/**
 * {@code ReflectionClass::isSubclassOf} and {@code implementsInterface} narrow the reflected class.
 */
final class ReflectionSubclassExtension implements TypeSpecifyingExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("ReflectionClass", "isSubclassOf", "implementsInterface");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Type receiver = call.receiverType();
    Type name = CallArguments.plainType(call, 0);
    if (receiver == null
        || name == null
        || !branch.truthy()
        || !name.isClassString().yes()
        || !(call.node() instanceof MethodCall node)) {
      return SpecifiedTypes.NONE;
    }
    Type ancestor = name.getClassStringObjectType();
    if (ancestor.isSuperTypeOf(receiver.getTemplateType("ReflectionClass", "T")).yes()) {
      return SpecifiedTypes.NONE;
    }
    return SpecifiedTypes.NONE.is(
        node.receiver(),
        Types.object(
            call.scope().getReflectionProvider().classHandle("ReflectionClass"),
            List.of(ancestor)));
  }
}
