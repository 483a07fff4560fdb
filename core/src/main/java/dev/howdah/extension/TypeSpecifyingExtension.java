package dev.howdah.extension;

import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;

/**
 * Tells what the truth of a call's result reveals about its arguments. A comparison in which either
 * side is a boolean counts as a test of truth; all others need a {@link ComparisonAwareExtension}.
 */
public interface TypeSpecifyingExtension extends CallExtension {
  SpecifiedTypes specifyTypes(Call call, Branch branch);
}
