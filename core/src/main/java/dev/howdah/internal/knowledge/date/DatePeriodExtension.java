package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new {@code DatePeriod} takes its type arguments from the form of its constructor. */
final class DatePeriodExtension implements DynamicReturnTypeExtension {
  private static final String CLASS = "DatePeriod";

  @Override
  public List<Callee> callees() {
    return Callee.methods(CLASS, "__construct");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type created = call.receiverType();
    if (!(call.node() instanceof New)
        || created == null
        || !created.getObjectClassNames().equals(List.of(CLASS))) {
      return null;
    }
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    Type start = CallArguments.type(call, 0);
    Type end = CallArguments.type(call, 2);
    if (start.isString().yes()) {
      return Types.object(
          reflection.classHandle(CLASS),
          List.of(reflection.objectType("DateTime"), Types.NULL, Types.INT));
    }
    if (!start.isObject().and(end.isObject().or(end.isInteger())).yes()) {
      return reflection.objectType(CLASS);
    }
    return Types.object(
        reflection.classHandle(CLASS),
        end.isObject().yes() ? List.of(start, end, Types.NULL) : List.of(start, Types.NULL, end));
  }
}
