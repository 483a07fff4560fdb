package dev.howdah.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolLocator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** Declares {@code PHPStan\dumpType}, {@code assertType} and their relatives in every project. */
public final class DebugSymbols implements SymbolLocator, SourceUnit {
  private static final String RESOURCE = "debug-functions.php";
  private static final String NAMESPACE = "phpstan\\";

  @Override
  public List<SourceUnit> locateClass(String name) {
    return locateFunction(name);
  }

  @Override
  public List<SourceUnit> locateFunction(String name) {
    return name.regionMatches(true, 0, NAMESPACE, 0, NAMESPACE.length())
        ? List.of(this)
        : List.of();
  }

  @Override
  public Path path() {
    return Path.of("/howdah", RESOURCE).toAbsolutePath();
  }

  @Override
  public String displayPath() {
    return RESOURCE;
  }

  @Override
  public byte[] read() throws IOException {
    try (InputStream in = requireNonNull(DebugSymbols.class.getResourceAsStream(RESOURCE))) {
      return in.readAllBytes();
    }
  }
}
