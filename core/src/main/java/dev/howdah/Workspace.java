package dev.howdah;

import dev.howdah.types.Type;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * A project that stays open while it is edited, and analyses again only what an edit concerns. See
 * {@link Howdah#open}. Only Howdah implements it.
 *
 * <p>All methods are safe for many threads. Edits return at once, and each question sees the
 * project as it was at one moment, with all edits that were made before it. Interrupting the thread
 * that asks ends the question with a {@link CancellationException}; the work done so far is kept.
 *
 * <p>A question about a position throws {@link IllegalStateException} if the analysis of the
 * function around it failed before it got there. The workspace stays usable.
 *
 * <p>Relative paths are taken from the configuration's working directory. Lines and columns count
 * from 1, and columns are in UTF-16 units. The workspace does not watch the disk; see {@link
 * #refresh}.
 */
public interface Workspace extends AutoCloseable {
  /** Puts unsaved text over a file, which need not exist. */
  void update(Path file, String text);

  /** Takes a file or directory as gone, with any unsaved text in it. The disk is not touched. */
  void delete(Path path);

  /**
   * Deletes a file and puts its text, unsaved, at another path. The disk is not touched.
   *
   * @throws UncheckedIOException if the file has no unsaved text and cannot be read
   */
  void rename(Path from, Path to);

  /** Drops the unsaved text of a file or of all in a directory, and refreshes it. */
  void revert(Path path);

  /**
   * Tells that a file or directory was created, changed or removed on disk, be it PHP or one of
   * Composer's files. It undoes {@link #delete}, and keeps unsaved text.
   */
  void refresh(Path path);

  /**
   * Replaces the configuration. Unsaved text stays, and so do the results that it cannot change.
   */
  void configure(Config config);

  /**
   * The diagnostics that stand in a file, without waiting for the rest of the project. The few that
   * need all files, such as an unused trait, are included when no other file awaits analysis. For a
   * file with syntax errors, these are all.
   */
  List<Diagnostic> diagnostics(Path file);

  /** Brings all files up to date. */
  AnalysisResult analyse();

  AnalysisResult analyse(WorkspaceListener listener);

  /**
   * The type of the innermost expression or declared name that holds the character at a position.
   */
  Optional<Type> typeAt(Path file, int line, int column);

  /** What the name at a position, or just before it, refers to or declares. */
  Optional<CodeSymbol> symbolAt(Path file, int line, int column);

  /** The variables that are or may be defined at a position, by name, with their types there. */
  List<CodeSymbol> variablesAt(Path file, int line, int column);

  /**
   * The accessible members that could follow the {@code ->}, {@code ?->} or {@code ::} before a
   * position, by name. They are not filtered by the part of a name that has been typed.
   */
  List<CodeSymbol> membersAt(Path file, int line, int column);

  /**
   * Where the analysed files use the symbol at a position, in order and without its declaration.
   * For a variable, these are all its occurrences.
   */
  List<SourceLocation> referencesAt(Path file, int line, int column);

  /**
   * Cancels the questions in progress, waits for their threads, saves the result cache if one is
   * configured and can be written, and frees everything. Other methods then throw {@link
   * IllegalStateException}.
   */
  @Override
  void close();
}
