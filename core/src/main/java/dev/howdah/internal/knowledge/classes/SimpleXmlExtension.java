package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code SimpleXMLElement} does not fail on a constant document or path that is plainly valid. */
final class SimpleXmlExtension implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("SimpleXMLElement", "xpath", "__construct");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return call.name().equals("xpath")
            && ScalarCalls.allConstantStrings(
                call.argumentType(0, Types.MIXED), XmlSyntax::isPlainPath)
        ? Types.intersect(call.signature().returnType(), Types.ARRAY)
        : null;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return call.name().equals("__construct")
            && Operand.flag(call, 2, false).no()
            && ScalarCalls.allConstantStrings(
                call.argumentType(0, Types.MIXED), XmlSyntax::isPlainDocument)
        ? Types.VOID
        : null;
  }
}
