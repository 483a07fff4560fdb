package dev.howdah.benchmarks;

import dev.howdah.AnalysisListener;
import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Howdah;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * Analyses a directory at the highest level in a cold JVM, and lists the files that take longest.
 */
public final class SlowestFiles implements AnalysisListener {
  private static final int LISTED = 5;

  private final Map<Path, Long> starts = new ConcurrentHashMap<>();
  private final Map<Path, Long> millis = new ConcurrentHashMap<>();

  private SlowestFiles() {}

  public static void main(String[] arguments) {
    SlowestFiles times = new SlowestFiles();
    Config config = Config.builder().level(Config.MAX_LEVEL).phpVersion(80200).build();
    AnalysisResult result = Howdah.analyse(List.of(Path.of(arguments[0])), config, times);
    System.out.println(
        result.analysedFiles().size()
            + " files, "
            + result.generalErrors().size()
            + " internal errors");
    result.generalErrors().forEach(System.out::println);
    times.millis.entrySet().stream()
        .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
        .limit(LISTED)
        .forEach(file -> System.out.println(file.getValue() + " ms " + file.getKey()));
  }

  @Override
  public void fileStarted(Path file) {
    starts.put(file, System.nanoTime());
  }

  @Override
  public void fileFinished(Path file) {
    millis.put(
        file, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - starts.getOrDefault(file, 0L)));
  }
}
