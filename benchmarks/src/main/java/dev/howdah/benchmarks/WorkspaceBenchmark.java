package dev.howdah.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.howdah.AnalysisResult;
import dev.howdah.Diagnostic;
import dev.howdah.types.Type;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What an editor waits for, in the project under {@code -p directory=PATH}. The median is p0.50.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 3, time = 3)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
public class WorkspaceBenchmark {
  @Param("")
  public String directory = "";

  private @Nullable EditedProject project;

  @Setup
  public void open() throws IOException {
    project = new EditedProject(directory);
    JitWarmUp.settle(project::editBody);
  }

  @TearDown
  public void close() {
    requireNonNull(project).close();
  }

  /** From an edit in a file of about 1,000 lines to its diagnostics. */
  @Benchmark
  public List<Diagnostic> bodyEdit() {
    return requireNonNull(project).editBody();
  }

  @Benchmark
  public Type typeAt() {
    return requireNonNull(project).typeInEditedBody();
  }

  /** From a new parameter of a function that 20 files call to the result for the whole project. */
  @Benchmark
  public AnalysisResult signatureChange() {
    return requireNonNull(project).changeSignature();
  }

  /** The yardstick for {@link #signatureChange}. */
  @Benchmark
  public AnalysisResult fullAnalysis() {
    return requireNonNull(project).analyseAfresh();
  }
}
