package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ExprPrinter;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** No key occurs twice in an array literal. */
final class DuplicateKeyRule extends NodeRule<ArrayLiteral> {
  DuplicateKeyRule() {
    super(ArrayLiteral.class, 0, "array.duplicateKey");
  }

  @Override
  public List<RuleError> processNode(ArrayLiteral literal, Scope scope) {
    if (!hasWrittenKey(literal)) {
      return List.of();
    }
    List<RuleError> errors = new ArrayList<>();
    byKey(literal, scope)
        .forEach(
            (key, items) -> {
              if (items.size() > 1) {
                errors.add(report(key, items));
              }
            });
    return errors;
  }

  private static boolean hasWrittenKey(ArrayLiteral literal) {
    for (ArrayItem item : literal.items()) {
      if (item.key() != null) {
        return literal.items().size() > 1;
      }
    }
    return false;
  }

  private static Map<Type, List<ArrayItem>> byKey(ArrayLiteral literal, Scope scope) {
    Map<Type, List<ArrayItem>> items = new LinkedHashMap<>();
    long next = 0;
    boolean nextIsKnown = true;
    for (ArrayItem item : literal.items()) {
      Expr written = item.key();
      Type key =
          written != null
              ? scope.getType(written).toArrayKey()
              : nextIsKnown && !item.unpack() ? Types.constantInt(next) : Types.INT;
      Long index = key.intValue();
      if (index != null || key.stringValue() != null) {
        items.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(item);
      } else {
        nextIsKnown = false;
      }
      if (index != null && index >= next) {
        next = index + 1;
      }
    }
    return items;
  }

  private static RuleError report(Type key, List<ArrayItem> items) {
    StringJoiner spellings = new StringJoiner(", ");
    for (ArrayItem item : items) {
      Expr written = item.key();
      spellings.add(written == null ? key.describe(Verbosity.VALUE) : ExprPrinter.print(written));
    }
    return RuleErrorBuilder.message(
            "Array has "
                + items.size()
                + " duplicate keys with value "
                + key.describe(Verbosity.PRECISE)
                + " ("
                + spellings
                + ").")
        .identifier("array.duplicateKey")
        .at(items.get(0))
        .build();
  }
}
