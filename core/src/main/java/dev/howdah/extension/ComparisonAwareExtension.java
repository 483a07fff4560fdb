package dev.howdah.extension;

import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;

/** Tells what {@code call(...) === 1}, {@code 0 < call(...)} and the like reveal. */
public interface ComparisonAwareExtension extends CallExtension {
  /** What holds in the comparison's branch, besides the narrowing of the call's own value. */
  SpecifiedTypes specifyComparison(Call call, Comparison comparison);
}
