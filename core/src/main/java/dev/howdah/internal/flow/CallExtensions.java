package dev.howdah.internal.flow;

import static java.util.Objects.requireNonNull;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Callee;
import dev.howdah.internal.common.Lists;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the extensions that apply to a callee, in the order of their registration. */
public final class CallExtensions {
  private record ForClass(String className, CallExtension extension) {}

  private final Map<String, List<CallExtension>> byFunction = new HashMap<>();
  private final Map<String, List<ForClass>> byMethod = new HashMap<>();
  private final List<ForClass> forAllMethods = new ArrayList<>();

  public CallExtensions(List<? extends CallExtension> extensions) {
    for (CallExtension extension : extensions) {
      for (Callee callee : extension.callees()) {
        register(extension, callee.className(), callee.name());
      }
    }
  }

  private void register(
      CallExtension extension, @Nullable String className, @Nullable String name) {
    if (className == null) {
      byFunction
          .computeIfAbsent(Ascii.toLower(requireNonNull(name)), key -> new ArrayList<>())
          .add(extension);
    } else if (name == null) {
      forAllMethods.add(new ForClass(className, extension));
    } else {
      byMethod
          .computeIfAbsent(Ascii.toLower(name), key -> new ArrayList<>())
          .add(new ForClass(className, extension));
    }
  }

  public List<CallExtension> ofFunction(String lowerCaseName) {
    return byFunction.getOrDefault(lowerCaseName, List.of());
  }

  public List<CallExtension> ofMethod(
      Type receiver, String lowerCaseName, ReflectionProvider reflection) {
    List<CallExtension> found = List.of();
    for (ForClass candidate :
        Lists.concat(byMethod.getOrDefault(lowerCaseName, List.of()), forAllMethods)) {
      for (ClassReflection owner : reflection.classesOf(receiver)) {
        if (owner.isA(candidate.className) && !found.contains(candidate.extension)) {
          found = Lists.concat(found, List.of(candidate.extension));
        }
      }
    }
    return found;
  }
}
