package dev.howdah.internal.rules.exceptions;

import dev.howdah.Config;
import dev.howdah.ConfigException;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.pcre.PcrePattern;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which exceptions the configuration wants declared. */
final class CheckedExceptions {
  private final ReflectionProvider reflection;
  private final Selection unchecked;
  private final Selection checked;

  private record Selection(List<String> classes, List<PcrePattern> patterns) {
    static Selection of(Config config, String prefix) {
      List<PcrePattern> patterns = new ArrayList<>();
      for (String source : config.strings(prefix + "Regexes")) {
        try {
          patterns.add(PcrePattern.of(source));
        } catch (IllegalArgumentException e) {
          throw new ConfigException(
              "Invalid pattern " + source + " in " + prefix + "Regexes: " + e.getMessage());
        }
      }
      return new Selection(config.strings(prefix + "Classes"), patterns);
    }

    boolean isEmpty() {
      return classes.isEmpty() && patterns.isEmpty();
    }

    boolean contains(String name, @Nullable ClassReflection exception) {
      return patterns.stream().anyMatch(pattern -> pattern.isFoundIn(name))
          || classes.stream()
              .map(QualifiedNames::unrooted)
              .anyMatch(
                  listed -> listed.equals(name) || (exception != null && exception.isA(listed)));
    }
  }

  CheckedExceptions(RuleContext context) {
    reflection = context.reflection();
    unchecked = Selection.of(context.config(), "exceptions.uncheckedException");
    checked = Selection.of(context.config(), "exceptions.checkedException");
  }

  /** Whether any class of the type is checked. */
  boolean isChecked(Type thrown) {
    for (String name : thrown.getObjectClassNames()) {
      ClassReflection exception = reflection.findClass(name);
      if (!unchecked.contains(name, exception)
          && (checked.isEmpty() || checked.contains(name, exception))) {
        return true;
      }
    }
    return false;
  }
}
