package dev.howdah.reflection.internal.synthetic;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of a closure whose signature is known. */
public final class ClosureMethods {
  private ClosureMethods() {}

  /** {@code __invoke} or {@code call}; null for any other name. */
  public static @Nullable MethodReflection find(
      ClassReflection closure, Signature signature, String name) {
    if (Ascii.equalsLower(name, "__invoke")) {
      return SyntheticMethod.onInstance(closure, "__invoke", Provenance.PHP, () -> signature);
    }
    if (!Ascii.equalsLower(name, "call")) {
      return null;
    }
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(Parameter.builder("newThis", Types.OBJECT).nativeType(Types.OBJECT).build());
    parameters.addAll(signature.parameters());
    Signature call =
        signature.toBuilder()
            .parameters(parameters)
            .pure(signature.isPure().and(Trinary.MAYBE))
            .build();
    return SyntheticMethod.onInstance(closure, "call", Provenance.PHP, () -> call);
  }
}
