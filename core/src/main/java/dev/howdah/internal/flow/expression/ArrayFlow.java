package dev.howdah.internal.flow.expression;

import dev.howdah.event.AssignmentKind;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.Throws;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.write.Writes;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Variable;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Array literals. */
public final class ArrayFlow {
  private ArrayFlow() {}

  public static Outcome evaluate(Flow flow, ArrayLiteral literal, State before) {
    State state = before;
    boolean alike = true;
    List<Item> items = new ArrayList<>(literal.items().size());
    for (ArrayItem item : literal.items()) {
      flow.visit(item, state);
      Expr keyExpr = item.key();
      Outcome key = keyExpr == null ? null : flow.evaluate(keyExpr, state);
      if (item.byRef()) {
        flow.roles().markQuiet(item.value());
      }
      Outcome value = flow.evaluate(item.value(), key == null ? state : key.after());
      state = value.after();
      if (item.unpack()) {
        Throws.ofIteration(flow, value);
      }
      if (item.byRef() && item.value() instanceof Variable && !value.type().isObject().yes()) {
        // The variable and the item change each other, though an object is hardly ever replaced so.
        state = Writes.store(flow, value, Binding.MIXED, AssignmentKind.REFERENCE, state);
        value = value.typed(Binding.MIXED);
      }
      alike =
          alike
              && value.type() == value.nativeType()
              && (key == null || key.type() == key.nativeType());
      items.add(new Item(key, value, item.unpack()));
    }
    Type type = build(flow, items, Outcome::type);
    return flow.outcome(
        literal, type, alike ? type : build(flow, items, Outcome::nativeType), before, state);
  }

  private record Item(@Nullable Outcome key, Outcome value, boolean unpack) {}

  private static Type build(Flow flow, List<Item> items, Function<Outcome, Type> typeOf) {
    if (items.isEmpty()) {
      return Types.EMPTY_ARRAY;
    }
    ShapeBuilder shape = ShapeBuilder.empty();
    for (Item item : items) {
      if (item.unpack) {
        shape.unpack(typeOf.apply(item.value), flow.phpVersion() >= 80100);
      } else {
        shape.set(item.key == null ? null : typeOf.apply(item.key), typeOf.apply(item.value));
      }
    }
    return shape.build();
  }
}
