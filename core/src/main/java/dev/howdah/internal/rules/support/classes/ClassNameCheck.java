package dev.howdah.internal.rules.support.classes;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks how a reference spells the name of a class that exists. */
public final class ClassNameCheck {
  public static final List<String> IDENTIFIERS =
      List.of(
          "class.nameCase",
          "interface.nameCase",
          "trait.nameCase",
          "enum.nameCase",
          "class.prefixed");

  /** The namespaces under which tools hide their bundled libraries, with the tool's name. */
  private static final List<Map.Entry<String, String>> PREFIXES =
      List.of(
          Map.entry("_PHPStan_", "PHPStan"),
          Map.entry("RectorPrefix", "Rector"),
          Map.entry("_PhpScoper", "PHP-Scoper"),
          Map.entry("PHPUnitPHAR", "PHPUnit"),
          Map.entry("_HumbugBox", "Box"));

  private final ReflectionProvider reflection;
  private final boolean caseByLevel;
  private final boolean builtinCase;

  public ClassNameCheck(RuleContext context) {
    reflection = context.reflection();
    caseByLevel = context.flag("checkClassCaseSensitivity");
    builtinCase = context.flag("checkInternalClassCaseSensitivity");
  }

  public List<RuleError> check(Name name) {
    return name.isSpecial() ? List.of() : check(name.resolved(), name);
  }

  /** The findings stand on the line of {@code at}. An unknown class has no wrong case. */
  public List<RuleError> check(String written, Node at) {
    return withPrefixFault(wrongCase(written, at), written, at);
  }

  /** Checks the letter case only where {@code checkClassCaseSensitivity} asks for it. */
  public List<RuleError> checkAtLevel(String written, Node at) {
    return withPrefixFault(caseByLevel ? wrongCase(written, at) : null, written, at);
  }

  private static List<RuleError> withPrefixFault(
      @Nullable RuleError wrongCase, String written, Node at) {
    RuleError prefixed = prefixed(written, at);
    if (wrongCase == null) {
      return prefixed == null ? List.of() : List.of(prefixed);
    }
    return prefixed == null ? List.of(wrongCase) : List.of(wrongCase, prefixed);
  }

  private @Nullable RuleError wrongCase(String written, Node at) {
    ClassReflection found = reflection.findClass(written);
    if (found == null
        || found.name().equals(written)
        || (found.isBuiltin() && !builtinCase)
        || !QualifiedNames.equalIgnoringCase(written, found.name())) {
      return null;
    }
    String kind = found.kind().keyword();
    return RuleErrorBuilder.message(
            Wording.capitalize(kind)
                + " "
                + found.name()
                + " referenced with incorrect case: "
                + written
                + ".")
        .identifier(kind + ".nameCase")
        .at(at)
        .build();
  }

  private static @Nullable RuleError prefixed(String written, Node at) {
    for (int i = 0; i < PREFIXES.size(); i++) {
      Map.Entry<String, String> prefix = PREFIXES.get(i);
      if (written.startsWith(prefix.getKey()) && written.indexOf('\\') > 0) {
        return RuleErrorBuilder.message(
                "Referencing prefixed " + prefix.getValue() + " class: " + written + ".")
            .identifier("class.prefixed")
            .tip(
                "This is a tool's private copy. You probably meant \\"
                    + written.substring(written.indexOf('\\') + 1)
                    + ".")
            .at(at)
            .nonIgnorable()
            .build();
      }
    }
    return null;
  }
}
