package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** {@code XMLReader::open} and {@code XML} give a reader only when they are called statically. */
final class XmlReaderOpenExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("XMLReader", "open", "XML");
  }

  @Override
  public Type returnType(Call call) {
    Type reader = Results.object(call, "XMLReader");
    return call.node() instanceof MethodCall ? Types.BOOL : Types.union(reader, Types.FALSE);
  }
}
