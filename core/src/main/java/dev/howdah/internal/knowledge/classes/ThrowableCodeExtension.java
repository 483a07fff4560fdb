package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An exception's code is an integer, unless it may be a {@code PDOException}. */
final class ThrowableCodeExtension implements DynamicReturnTypeExtension {
  private static final Set<String> PDO_EXCEPTION_ANCESTORS =
      Set.of("Throwable", "Exception", "RuntimeException");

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
      if (thrown.isA("PDOException") || PDO_EXCEPTION_ANCESTORS.contains(thrown.name())) {
        return Types.ARRAY_KEY;
      }
    }
    return Types.INT;
  }
}
