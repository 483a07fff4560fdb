package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.Results;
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
            && KnownStrings.allMatch(call.argumentType(0, Types.MIXED), XmlSyntax::isPlainPath)
        ? Types.intersect(Results.declared(call), Types.ARRAY)
        : null;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return call.name().equals("__construct")
            && CallArguments.isOn(call, 2, false).no()
            && KnownStrings.allMatch(call.argumentType(0, Types.MIXED), XmlSyntax::isPlainDocument)
        ? Types.VOID
        : null;
  }
}
