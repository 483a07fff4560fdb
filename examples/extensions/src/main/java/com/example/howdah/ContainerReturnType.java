package com.example.howdah;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A container gives the service that a class name or an alias stands for. */
public final class ContainerReturnType implements DynamicReturnTypeExtension {
  private static final Map<String, String> ALIASES = Map.of("mailer", "App\\Mailer");

  @Override
  public List<Callee> callees() {
    return Callee.methods("App\\Container", "get");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    String id = call.argumentType(0, Types.MIXED).stringValue();
    if (id == null) {
      return null;
    }
    ClassReflection service =
        call.scope().getReflectionProvider().findClass(ALIASES.getOrDefault(id, id));
    return service == null ? null : service.type();
  }
}
