package dev.howdah.internal.rules.arrays;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.Strictness;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.Expr;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;

/** The keys of an array literal are valid, and what it unpacks is iterable. */
final class ArrayItemRule extends NodeRule<ArrayItem> {
  private final Strictness strictness;
  private final ArrayKeyCheck keys;
  private final boolean unpacksStringKeys;

  ArrayItemRule(RuleContext context) {
    super(
        ArrayItem.class,
        3,
        "array.invalidKey",
        "arrayUnpacking.nonIterable",
        "arrayUnpacking.stringOffset");
    strictness = context.strictness();
    keys = new ArrayKeyCheck(context);
    unpacksStringKeys = context.phpVersion() >= 80100;
  }

  @Override
  public List<RuleError> processNode(ArrayItem item, Scope scope) {
    Expr key = item.key();
    if (!item.unpack()) {
      return key == null ? List.of() : keys.check(key, "array.invalidKey", scope);
    }
    Type type = strictness.subject(scope, item.value(), part -> part.isIterable().yes()).type();
    if (type.isError()) {
      return List.of();
    }
    if (!type.isIterable().yes()) {
      return List.of(
          RuleError.of(
              "arrayUnpacking.nonIterable",
              "Only iterables can be unpacked, " + type.describe(Verbosity.TYPE_ONLY) + " given."));
    }
    return unpacksStringKeys ? List.of() : checkStringKeys(type, scope);
  }

  private List<RuleError> checkStringKeys(Type unpacked, Scope scope) {
    Type key =
        strictness
            .subject(scope, unpacked.getIterableKeyType(), part -> part.isString().no())
            .type();
    return key.isError() || key.isString().no()
        ? List.of()
        : List.of(
            RuleError.of(
                "arrayUnpacking.stringOffset",
                "Array unpacking cannot be used on an array with "
                    + (key.isString().yes() ? "" : "potential ")
                    + "string keys: "
                    + unpacked.describe(Verbosity.VALUE)));
  }
}
