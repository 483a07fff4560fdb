package dev.howdah.benchmarks;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Howdah;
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

/** A whole analysis at level 8 in a warm JVM, with nothing kept from the run before. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 4, time = 5)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
public class ProjectBenchmark {
  @Param({"1", "2"})
  public int threads;

  /** On one thread, which leaves the compiler a core. */
  @Setup
  public void warmUp(Corpus corpus) {
    JitWarmUp.settle(() -> analyse(corpus, 1));
  }

  @Benchmark
  public AnalysisResult analyse(Corpus corpus) {
    return analyse(corpus, threads);
  }

  private static AnalysisResult analyse(Corpus corpus, int threads) {
    return Howdah.analyseSources(
        corpus.sources, Config.builder().level(8).phpVersion(80200).threads(threads).build());
  }
}
