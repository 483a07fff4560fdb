package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructors throw only for text that they cannot read. */
final class DateConstructorExtension implements DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    List<Callee> callees = new ArrayList<>();
    for (String className :
        List.of("DateTime", "DateTimeImmutable", "DateInterval", "DateTimeZone")) {
      callees.addAll(Callee.methods(className, "__construct"));
    }
    return callees;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    if (!(call.callee() instanceof MethodReflection constructor) || !constructor.isBuiltin()) {
      return null;
    }
    Type text = CallArguments.type(call, 0, Types.constantString("now"));
    Trinary valid =
        switch (constructor.declaringClass().name()) {
          case "DateInterval" -> KnownStrings.test(text, DateText::isDuration);
          case "DateTimeZone" -> KnownStrings.test(text, DateText::isZone);
          default -> DateText.isValid(text);
        };
    return valid.yes() ? Types.VOID : null;
  }
}
