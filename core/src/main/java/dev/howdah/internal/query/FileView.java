package dev.howdah.internal.query;

import dev.howdah.SourceLocation;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.internal.snapshot.Semantics;
import dev.howdah.internal.snapshot.SourceFile;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.internal.ProjectReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file as it is now, for questions. Whoever uses its facts holds its monitor. */
final class FileView {
  private final SourceFile file;
  private final PhpFile syntax;
  private final Semantics semantics;
  private volatile @Nullable FileFacts facts;

  FileView(SourceFile file, Semantics semantics) {
    this.file = file;
    this.semantics = semantics;
    syntax = file.syntax();
  }

  SourceFile file() {
    return file;
  }

  PhpFile syntax() {
    return syntax;
  }

  ProjectReflection reflection() {
    return semantics.reflection();
  }

  int offset(int line, int column) {
    return file.text().offset(line, column);
  }

  List<Node> around(int offset) {
    return Trees.around(syntax, offset);
  }

  /** As {@link #around}, but a name that ends at the offset counts too, as it does for a caret. */
  List<Node> atCaret(int offset) {
    List<Node> path = around(offset);
    return isNamed(path.get(0)) || offset == 0 ? path : around(offset - 1);
  }

  private static boolean isNamed(Node node) {
    return node instanceof Name || node instanceof Identifier || node instanceof Variable;
  }

  SourceLocation locate(int start, int end) {
    return new FileRange(file.path(), new TextRange(file.text(), start, end));
  }

  boolean isWalked() {
    return facts != null;
  }

  /**
   * Runs the flow on first use. It needs no monitor, so a question can be cancelled while others
   * run it.
   */
  FileFacts facts() {
    FileFacts known = facts;
    if (known == null) {
      known = new FileFacts(syntax);
      semantics.analyser().walk(file.unit(), syntax, known);
      facts = known;
    }
    return known;
  }
}
