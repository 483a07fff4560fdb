package dev.howdah.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.diagnostic.PlacedDiagnostic;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.io.ContentHash;
import dev.howdah.internal.io.FileContents;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.SyntaxError;
import dev.howdah.php.internal.text.PhpBytes;
import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.SourceUnit;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file. It is parsed when that is first needed, and again if its tree has been
 * collected since. Safe for many threads.
 */
public final class SourceFile {
  private final SourceUnit unit;
  private final int phpVersion;
  private final byte[] bytes;
  private final SourceText text;
  private final long hash;
  private @Nullable PlacedDiagnostic failure;
  private volatile @Nullable FileSummary summary;
  private volatile @Nullable Parsed parsed;
  private WeakReference<PhpFile> tree = new WeakReference<>(null);
  private @Nullable PhpFile heldTree;

  private record Parsed(
      FileDeclarations declarations, List<PlacedDiagnostic> problems, FileSummary summary) {}

  private SourceFile(
      SourceUnit unit, int phpVersion, byte[] bytes, @Nullable PlacedDiagnostic failure) {
    this.unit = unit;
    this.phpVersion = phpVersion;
    this.bytes = bytes;
    this.failure = failure;
    text = SourceText.of(bytes);
    hash = failure == null ? ContentHash.of(bytes) : ~ContentHash.of(failure.message());
  }

  static SourceFile read(SourceUnit unit, int phpVersion) {
    try {
      byte[] bytes = unit.read();
      if (FileContents.utf16(bytes) == null) {
        return new SourceFile(unit, phpVersion, bytes, null);
      }
      String message = "File is encoded as UTF-16, which PHP cannot run. Save it as UTF-8.";
      return new SourceFile(
          unit,
          phpVersion,
          new byte[0],
          PlacedDiagnostic.problem(unit.path(), PlacedDiagnostic.PARSE, message));
    } catch (IOException e) {
      return unreadable(unit, phpVersion, FileContents.cause(e));
    }
  }

  static SourceFile unreadable(SourceUnit unit, int phpVersion, String cause) {
    return new SourceFile(
        unit, phpVersion, new byte[0], PlacedDiagnostic.unreadable(unit.path(), cause));
  }

  /** Another version, which is no part of any snapshot. */
  public SourceFile withInserted(int offset, String addition) {
    String changed = text.text(0, offset) + addition + text.text(offset, bytes.length);
    return new SourceFile(unit, phpVersion, PhpBytes.encode(changed), null);
  }

  public SourceUnit unit() {
    return unit;
  }

  public Path path() {
    return unit.path();
  }

  public SourceText text() {
    return text;
  }

  long hash() {
    return hash;
  }

  public synchronized boolean isUnreadable() {
    return failure != null && failure.identifier().equals(PlacedDiagnostic.PATH);
  }

  /** Takes a summary from an earlier run, which spares the parsing, if it is of this version. */
  public void restore(FileSummary earlier) {
    if (summary == null && earlier.content() == hash) {
      summary = earlier;
    }
  }

  @Nullable FileSummary summaryIfKnown() {
    return summary;
  }

  FileSummary summary() {
    FileSummary known = summary;
    return known != null ? known : parsed().summary();
  }

  /** What could be read, even of a file with syntax errors. */
  public FileDeclarations declarations() {
    return parsed().declarations();
  }

  /** Why the file cannot be analysed; empty if it can. */
  public List<PlacedDiagnostic> problems() {
    return summary().isValid() ? List.of() : parsed().problems();
  }

  /** With syntax errors it is what the parser recovered, and for an unreadable file it is empty. */
  public synchronized PhpFile syntax() {
    PhpFile syntax = heldTree != null ? heldTree : tree.get();
    if (syntax != null) {
      return syntax;
    }
    try {
      return parse(failure == null ? bytes : new byte[0]);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      failure = PlacedDiagnostic.crash(path(), e);
      return parse(new byte[0]);
    }
  }

  /** Parses the file and keeps its tree until {@link #releaseTree}. */
  synchronized void holdTree() {
    heldTree = syntax();
  }

  /** A trait's tree stays, since it is walked for every class that uses it. */
  synchronized void releaseTree() {
    if (heldTree != null && !declarations().declaresTrait()) {
      heldTree = null;
    }
  }

  synchronized boolean hasTree() {
    return tree.get() != null;
  }

  private Parsed parsed() {
    if (parsed == null) {
      syntax();
    }
    return requireNonNull(parsed);
  }

  private PhpFile parse(byte[] source) {
    PhpFile syntax = PhpParser.parse(source, phpVersion);
    if (parsed == null) {
      List<PlacedDiagnostic> problems = failure == null ? syntaxErrors(syntax) : List.of(failure);
      FileDeclarations declarations = FileDeclarations.of(unit, syntax);
      Parsed first =
          new Parsed(
              declarations,
              problems,
              new FileSummary(hash, problems.isEmpty(), declarations.fingerprints()));
      parsed = first;
      summary = first.summary();
    }
    tree = new WeakReference<>(syntax);
    return syntax;
  }

  private List<PlacedDiagnostic> syntaxErrors(PhpFile syntax) {
    List<PlacedDiagnostic> errors = new ArrayList<>();
    for (SyntaxError error : syntax.errors()) {
      TextRange range = new TextRange(text, error.start(), error.end());
      errors.add(
          PlacedDiagnostic.problem(
              path(), range.startLine(), range, PlacedDiagnostic.PARSE, error.message()));
    }
    return List.copyOf(errors);
  }

  /** Whether the text may hold this word in any case. It is far cheaper than parsing. */
  public boolean mentions(String word) {
    byte[] wanted = PhpBytes.encode(word);
    for (int start = 0; start + wanted.length <= bytes.length; start++) {
      int matched = 0;
      while (matched < wanted.length
          && (bytes[start + matched] | 0x20) == (wanted[matched] | 0x20)) {
        matched++;
      }
      if (matched == wanted.length) {
        return true;
      }
    }
    return false;
  }
}
