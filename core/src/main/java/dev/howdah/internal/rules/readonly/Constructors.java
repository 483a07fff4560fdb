package dev.howdah.internal.rules.readonly;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The methods that set an object up: its constructor, and those listed in {@code
 * additionalConstructors}.
 */
final class Constructors {
  private final Set<String> additional = new HashSet<>();

  Constructors(List<String> listed) {
    for (String method : listed) {
      additional.add(Ascii.toLower(QualifiedNames.unrooted(method)));
    }
  }

  boolean includes(@Nullable Invokable function) {
    return function instanceof MethodReflection method
        && (method.isConstructor() || (!additional.isEmpty() && isListed(method)));
  }

  private boolean isListed(MethodReflection method) {
    String suffix = "::" + Ascii.toLower(method.name());
    return additional.stream()
        .anyMatch(
            listed ->
                listed.endsWith(suffix)
                    && method
                        .declaringClass()
                        .isA(listed.substring(0, listed.length() - suffix.length())));
  }
}
