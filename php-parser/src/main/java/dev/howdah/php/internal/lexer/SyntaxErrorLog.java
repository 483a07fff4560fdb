package dev.howdah.php.internal.lexer;

import dev.howdah.php.ast.SyntaxError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The errors of one file. It keeps only the first ones, so that binary data costs little. */
public final class SyntaxErrorLog {
  private static final int LIMIT = 100;

  private final List<SyntaxError> errors = new ArrayList<>();

  public void add(String message, int start, int end) {
    if (errors.size() < LIMIT) {
      errors.add(SyntaxError.of(message, start, end));
    }
  }

  public boolean isEmpty() {
    return errors.isEmpty();
  }

  public List<SyntaxError> inSourceOrder() {
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(SyntaxError::start));
    }
    return errors;
  }
}
