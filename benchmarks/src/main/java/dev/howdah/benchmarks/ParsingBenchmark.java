package dev.howdah.benchmarks;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.phpdoc.PhpDocParser;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Parsing every file of the corpus, and every docblock in it, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ParsingBenchmark {
  private static final int PHP_VERSION = 80200;

  private final PhpDocParser docParser = new PhpDocParser();
  private final List<String> docblocks = new ArrayList<>();

  @Setup
  public void findDocblocks(Corpus corpus) {
    for (byte[] bytes : corpus.contents) {
      PhpFile file = PhpParser.parse(bytes, PHP_VERSION);
      for (Comment comment : file.comments()) {
        if (comment.isDocComment()) {
          docblocks.add(file.source().text(comment.start(), comment.end()));
        }
      }
    }
  }

  @Benchmark
  public void php(Corpus corpus, Blackhole sink) {
    for (byte[] bytes : corpus.contents) {
      sink.consume(PhpParser.parse(bytes, PHP_VERSION));
    }
  }

  @Benchmark
  public void phpDoc(Blackhole sink) {
    for (String docblock : docblocks) {
      sink.consume(docParser.parse(docblock));
    }
  }
}
