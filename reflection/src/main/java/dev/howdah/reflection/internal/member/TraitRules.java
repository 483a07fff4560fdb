package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.TraitAdaptation;
import dev.howdah.php.ast.TraitAlias;
import dev.howdah.php.ast.TraitPrecedence;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the {@code as} and {@code insteadof} rules of a class say about one of its traits. */
final class TraitRules {
  private final String traitKey;
  private final List<TraitAdaptation> adaptations = new ArrayList<>();

  TraitRules(ClassSummary user, ClassSummary trait) {
    traitKey = Ascii.toLower(trait.header().name());
    for (TraitUseDecl use : user.traitUses()) {
      adaptations.addAll(use.adaptations());
    }
  }

  /**
   * The names under which a method of the trait is imported, each with the modifiers that change.
   */
  Map<String, Modifiers> imports(String method) {
    if (adaptations.isEmpty()) {
      return Map.of(method, Modifiers.NONE);
    }
    String key = Ascii.toLower(method);
    Map<String, Modifiers> imports = new LinkedHashMap<>();
    imports.put(method, Modifiers.NONE);
    boolean excluded = false;
    for (TraitAdaptation adaptation : adaptations) {
      if (!Ascii.equalsLower(adaptation.method().name(), key)) {
        continue;
      }
      if (adaptation instanceof TraitPrecedence precedence) {
        for (Name loser : precedence.insteadOf()) {
          excluded |= isThisTrait(loser);
        }
      } else if (adaptation instanceof TraitAlias rule && isThisTrait(rule.trait())) {
        Identifier alias = rule.alias();
        imports.put(alias == null ? method : alias.name(), rule.modifiers());
      }
    }
    if (excluded) {
      imports.remove(method);
    }
    return imports;
  }

  private boolean isThisTrait(@Nullable Name name) {
    return name == null || Ascii.equalsLower(name.resolved(), traitKey);
  }
}
