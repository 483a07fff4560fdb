package dev.howdah.reflection.internal;

import dev.howdah.php.ast.PhpFile;
import java.util.Map;

/**
 * The immutable summary of what one file declares. It refers to no body and to no syntax tree of a
 * file.
 */
public final class FileDeclarations {
  private final SourceUnit unit;

  private FileDeclarations(SourceUnit unit) {
    this.unit = unit;
  }

  public static FileDeclarations of(SourceUnit unit, PhpFile file) {
    return new FileDeclarations(unit);
  }

  public SourceUnit unit() {
    return unit;
  }

  /** A hash of each declaration, which an edit inside a body leaves equal. */
  public Map<SymbolKey, Long> fingerprints() {
    return Map.of();
  }
}
