package dev.howdah.reflection.internal.lazy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The symbols that one thread looks up itself, as opposed to on behalf of a cached result. */
public final class Recording {
  private final Trail trail;
  private final @Nullable Recording outer;
  private final BitSet seen = new BitSet();
  private final List<Dependent> symbols = new ArrayList<>();
  private boolean stopped;

  Recording(Trail trail) {
    this.trail = trail;
    outer = trail.recording;
    trail.recording = this;
  }

  void add(Dependent symbol) {
    if (!seen.get(symbol.id())) {
      seen.set(symbol.id());
      symbols.add(symbol);
    }
  }

  public List<Dependent> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  public void stop() {
    if (stopped) {
      return;
    }
    stopped = true;
    trail.recording = outer;
    if (outer != null) {
      symbols.forEach(outer::add);
    }
  }
}
