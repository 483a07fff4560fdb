package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.common.ExistenceChecks;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Expr;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/**
 * {@code class_exists}, its kin and {@code function_exists}. The scope remembers each name that
 * passed.
 */
final class SymbolExistsExtension extends NamedFunctions implements TypeSpecifyingExtension {
  SymbolExistsExtension() {
    super(ExistenceChecks.ALL.toArray(new String[0]));
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand name = Operand.of(call, 0);
    if (name == null || !branch.truthy()) {
      return SpecifiedTypes.NONE;
    }
    Type named =
        switch (call.name()) {
          case "function_exists" -> Types.CALLABLE;
          case "enum_exists" -> Types.classString(Results.object(call, "UnitEnum"));
          default -> Types.CLASS_STRING;
        };
    String text = name.type().stringValue();
    if (text == null) {
      return SpecifiedTypes.NONE.is(name.expr(), named);
    }
    Expr literal = Exprs.at(name.expr()).string(QualifiedNames.unrooted(text));
    return SpecifiedTypes.NONE.becomes(
        Exprs.at(name.expr()).call(call.name(), literal), Types.TRUE);
  }
}
