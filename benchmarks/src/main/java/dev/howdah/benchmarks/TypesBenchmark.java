package dev.howdah.benchmarks;

import dev.howdah.Config;
import dev.howdah.Howdah;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The operations on types that the flow and the rules repeat most. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class TypesBenchmark {
  private final ReflectionProvider reflection =
      Howdah.reflect(List.of(), Config.builder().build()).reflection();
  private final Type scalars = reflection.parseType("int<0, 10>|non-empty-string|null");
  private final Type objects = reflection.parseType("DateTime|ArrayObject<int, string>|false");
  private final Type either = Types.union(scalars, objects);
  private final Type countable = reflection.parseType("Countable|string");
  private final Type wanted =
      reflection.parseType("iterable<string, array{id: int, tags?: list<string>}>");
  private final Type given =
      reflection.parseType("array{a: array{id: 1}, b: array{id: 2, tags: array{'x'}}}");
  private final Type iterator = reflection.parseType("ArrayIterator<int, DateTime>");
  private final Type generic = Types.iterable(template("K"), template("V"));

  private static Type template(String name) {
    return Types.template(
        TemplateOwner.ofFunction("f"), name, Types.MIXED, Variance.INVARIANT, null);
  }

  @Benchmark
  public Type union() {
    return Types.union(scalars, objects);
  }

  @Benchmark
  public Type intersect() {
    return Types.intersect(either, countable);
  }

  @Benchmark
  public Verdict isSuperTypeOf() {
    return countable.isSuperTypeOf(either);
  }

  @Benchmark
  public Verdict accepts() {
    return wanted.accepts(given, true);
  }

  @Benchmark
  public TemplateMap templateInference() {
    return TemplateMap.infer(generic, iterator);
  }

  @Benchmark
  public @Nullable MethodReflection memberLookUp() {
    return reflection.findMethod(iterator, "current", null);
  }
}
