package dev.howdah.internal.rules.generics;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.function.Supplier;

/**
 * Checks that a class's covariant and contravariant templates stand only where their variance is
 * sound.
 */
final class VariancePositions {
  private VariancePositions() {}

  static void check(Type type, Variance position, Supplier<String> place, Complaints complaints) {
    if (!type.hasUnresolvedParts()) {
      return;
    }
    type.forEachTemplate(
        position,
        (template, actual) -> {
          Variance declared = template.variance();
          boolean sound =
              declared == Variance.INVARIANT
                  || declared == actual
                  || actual == Variance.BIVARIANT
                  || actual == Variance.STATIC;
          if (!sound && template.owner().functionName() == null) {
            complaints.add(
                "generics.variance",
                "Template type "
                    + template.name()
                    + " is declared as "
                    + declared.describe()
                    + ", but occurs in "
                    + actual.describe()
                    + " position in "
                    + place.get()
                    + ".");
          }
        });
  }
}
