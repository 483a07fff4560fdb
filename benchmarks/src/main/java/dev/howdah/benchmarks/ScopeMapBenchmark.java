package dev.howdah.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.flow.state.SlotMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import io.vavr.collection.HashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Two branches that each set one variable and then meet, in the scope's own map and in vavr's. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ScopeMapBenchmark {
  @Param({"10", "200"})
  public int variables;

  private SlotMap<Type> slots = SlotMap.empty();
  private HashMap<Integer, Type> hashTrie = HashMap.empty();

  @Setup
  public void fill() {
    for (int i = 0; i < variables; i++) {
      slots = slots.put(i, Types.INT);
      hashTrie = hashTrie.put(i, Types.INT);
    }
  }

  @Benchmark
  public Object slotMap() {
    return slots
        .put(1, Types.STRING)
        .merge(
            slots.put(7, Types.NULL),
            (slot, ours, theirs) -> Types.union(requireNonNull(ours), requireNonNull(theirs)));
  }

  @Benchmark
  public Object vavrHashMap() {
    return hashTrie.put(1, Types.STRING).merge(hashTrie.put(7, Types.NULL), Types::union);
  }
}
