package dev.howdah.benchmarks;

import dev.howdah.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The PHP files to measure on: those under {@code -p directory=PATH}, or else generated ones. */
@State(Scope.Benchmark)
public class Corpus {
  private static final int GENERATED_FILES = 300;

  @Param("")
  public String directory = "";

  final List<byte[]> contents = new ArrayList<>();
  final List<Source> sources = new ArrayList<>();

  @Setup
  public void load() throws IOException {
    if (directory.isEmpty()) {
      for (int i = 0; i < GENERATED_FILES; i++) {
        add(
            Path.of("generated", "Order" + i + ".php"),
            generate(i).getBytes(StandardCharsets.UTF_8));
      }
      return;
    }
    try (Stream<Path> files = Files.walk(Path.of(directory))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".php")).sorted().toList()) {
        add(file, Files.readAllBytes(file));
      }
    }
  }

  private void add(Path file, byte[] bytes) {
    contents.add(bytes);
    sources.add(Source.of(file, new String(bytes, StandardCharsets.UTF_8)));
  }

  /** A class with generics, shapes, loops and closures, which uses the one generated before it. */
  private static String generate(int number) {
    return """
        <?php
        namespace Generated;

        /** @template T of object */
        class Order@THIS {
          /** @var array<string, array{item: T, count: int<1, max>, note?: string}> */
          private array $lines = [];

          public function __construct(private readonly ?Order@PREVIOUS $previous = null) {}

          /** @param T $item */
          public function add(string $code, object $item, ?string $note = null): static {
            $count = isset($this->lines[$code]) ? $this->lines[$code]['count'] + 1 : 1;
            $this->lines[$code] = ['item' => $item, 'count' => $count];
            if ($note !== null && trim($note) !== '') {
              $this->lines[$code]['note'] = sprintf('%s: %s', $code, $note);
            }
            return $this;
          }

          /** @return list<string> */
          public function summary(int $limit): array {
            $rows = $this->previous?->summary($limit) ?? [];
            foreach ($this->lines as $code => $line) {
              for ($i = 0; $i < $line['count'] && count($rows) < $limit; $i++) {
                $rows[] = match (true) {
                  isset($line['note']) => $line['note'],
                  preg_match('/^(\\w+)-(\\d+)$/', $code, $parts) === 1 => $parts[1],
                  default => "$code #$i",
                };
              }
            }
            return array_map(fn ($row) => strtoupper($row), $rows);
          }
        }
        """
        .replace("@THIS", Integer.toString(number))
        .replace("@PREVIOUS", Integer.toString(Math.max(number - 1, 0)));
  }
}
