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
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A whole analysis at level 8 in a warm JVM, with nothing kept from the run before. On two cores
 * the optimising compiler needs about two minutes to settle, hence the long warm-up.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 15, time = 10)
@Measurement(iterations = 4, time = 5)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
public class ProjectBenchmark {
  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public AnalysisResult analyse(Corpus corpus) {
    return Howdah.analyse(
        corpus.sources, Config.builder().level(8).phpVersion(80200).threads(threads).build());
  }
}
