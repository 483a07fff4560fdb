package dev.howdah.internal.flow;

import dev.howdah.extension.CallExtension;
import dev.howdah.scope.Call;
import java.util.List;

/** A resolved call together with what the engine needs to go on from it. */
public interface BoundCall extends Call {
  @Override
  FlowScope scope();

  List<CallExtension> extensions();
}
