package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code DOMDocument::createElement} fails only for an invalid name. */
final class DomElementNameExtension
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("DOMDocument", "createElement");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return hasValidName(call) ? Types.remove(Results.declared(call), Types.FALSE) : null;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return hasValidName(call) ? Types.VOID : null;
  }

  private static boolean hasValidName(Call call) {
    return KnownStrings.allMatch(call.argumentType(0, Types.MIXED), XmlSyntax::isName);
  }
}
