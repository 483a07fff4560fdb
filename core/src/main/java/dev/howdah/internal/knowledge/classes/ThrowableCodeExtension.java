package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An exception's code is an integer, unless it may be a {@code PDOException}. */
final class ThrowableCodeExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("Throwable", "getCode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type receiver = call.receiverType();
    if (receiver == null
        || !(call.callee() instanceof MethodReflection method && method.isNative())) {
      return null;
    }
    for (ClassReflection thrown : call.scope().getReflectionProvider().classesOf(receiver)) {
      if (thrown.isA("PDOException")
          || List.of("Throwable", "Exception", "RuntimeException").contains(thrown.name())) {
        return Types.ARRAY_KEY;
      }
    }
    return Types.INT;
  }
}
