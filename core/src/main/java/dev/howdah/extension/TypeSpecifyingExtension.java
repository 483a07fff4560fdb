package dev.howdah.extension;

import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;

/** Tells what the result of a call reveals about its arguments. */
public interface TypeSpecifyingExtension extends CallExtension {
  SpecifiedTypes specifyTypes(Call call, Branch branch);
}
