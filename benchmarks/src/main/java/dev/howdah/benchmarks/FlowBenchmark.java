package dev.howdah.benchmarks;

import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.Workspace;
import java.nio.file.Path;
import java.util.List;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One function made of 200 narrowing branches, or of 200 loops, analysed in an open workspace. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FlowBenchmark {
  private static final int REPEATS = 200;
  private static final Path FILE = Path.of("flow.php");
  private static final String BRANCH =
      "$v# = $in[#] ?? null; if (is_int($v#) && $v# > #) { $n = $v#; } elseif ($v#) { $v# = 'x'; }\n";
  private static final String LOOP =
      "$a# = []; foreach ($in as $k => $v) { for ($i = 0; $i < #; $i++) { $a#[$k][] = $i; } }\n";

  @Param({"branches", "loops"})
  public String shape = "";

  private final Workspace workspace =
      Howdah.open(List.of(FILE), Config.builder().level(0).threads(1).build());
  private String source = "";
  private int edits;

  @Setup
  public void generate() {
    StringBuilder text = new StringBuilder("<?php function f(array $in): void {\n");
    for (int i = 0; i < REPEATS; i++) {
      text.append((shape.equals("loops") ? LOOP : BRANCH).replace("#", Integer.toString(i)));
    }
    source = text.toString();
    workspace.update(FILE, source + "undefined(); }");
    if (workspace.diagnostics(FILE).stream()
        .noneMatch(found -> found.identifier().equals("function.notFound"))) {
      throw new IllegalStateException("The generated function is not being analysed.");
    }
  }

  @TearDown
  public void close() {
    workspace.close();
  }

  @Benchmark
  public List<Diagnostic> analyse() {
    workspace.update(FILE, source + "$edit = " + edits++ + "; }");
    return workspace.diagnostics(FILE);
  }
}
