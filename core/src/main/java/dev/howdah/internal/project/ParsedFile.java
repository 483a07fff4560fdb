package dev.howdah.internal.project;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SyntaxError;
import dev.howdah.reflection.internal.FileDeclarations;
import dev.howdah.reflection.internal.SourceUnit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first stage makes of a file.
 *
 * @param syntax null if there are problems, and then the file is not analysed
 * @param declarations what could be read, even of a file with syntax errors
 */
record ParsedFile(
    SourceUnit unit,
    @Nullable PhpFile syntax,
    @Nullable FileDeclarations declarations,
    List<PlacedDiagnostic> problems) {

  static ParsedFile of(SourceUnit unit, int phpVersion) {
    try {
      byte[] bytes = unit.read();
      if (FileContents.utf16(bytes) != null) {
        return failed(
            unit,
            PlacedDiagnostic.problem(
                unit.path(),
                PlacedDiagnostic.PARSE,
                "File is encoded as UTF-16, which PHP cannot run. Save it as UTF-8."));
      }
      PhpFile syntax = PhpParser.parse(bytes, phpVersion);
      List<PlacedDiagnostic> errors = new ArrayList<>();
      for (SyntaxError error : syntax.errors()) {
        TextRange range = new TextRange(syntax.source(), error.start(), error.end());
        errors.add(
            PlacedDiagnostic.problem(
                unit.path(), range.startLine(), range, PlacedDiagnostic.PARSE, error.message()));
      }
      return new ParsedFile(
          unit, errors.isEmpty() ? syntax : null, FileDeclarations.of(unit, syntax), errors);
    } catch (IOException e) {
      return failed(unit, PlacedDiagnostic.unreadable(unit.path(), FileContents.cause(e)));
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return failed(unit, PlacedDiagnostic.crash(unit.path(), e));
    }
  }

  private static ParsedFile failed(SourceUnit unit, PlacedDiagnostic problem) {
    return new ParsedFile(unit, null, null, List.of(problem));
  }

  int size() {
    return syntax == null ? 0 : syntax.nodeCount();
  }
}
