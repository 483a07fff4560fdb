package dev.howdah.internal.config;

import dev.howdah.internal.io.FilePaths;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Works out the strings, mostly paths, that PHP code spells out without running it. */
public final class ConstantStrings {
  private ConstantStrings() {}

  /**
   * The value of literals, {@code __DIR__}, {@code __FILE__}, {@code dirname} and their
   * concatenation, or else null.
   */
  public static @Nullable String evaluate(Expr expression, Path file) {
    Deque<String> parts = new ArrayDeque<>();
    Expr rest = expression;
    while (true) {
      BinaryOp concat =
          rest instanceof BinaryOp op && op.operator() == InfixOperator.CONCAT ? op : null;
      String part = concat == null ? operand(rest, file) : evaluate(concat.right(), file);
      if (part == null) {
        return null;
      }
      parts.addFirst(part);
      if (concat == null) {
        return parts.size() == 1 ? part : String.join("", parts);
      }
      rest = concat.left();
    }
  }

  private static @Nullable String operand(Expr expression, Path file) {
    if (expression instanceof StringLiteral literal) {
      return literal.value();
    }
    if (expression instanceof MagicConstant constant) {
      return switch (constant.which()) {
        case DIR -> FilePaths.text(FilePaths.directoryOf(file));
        case FILE -> FilePaths.text(file);
        default -> null;
      };
    }
    if (expression instanceof ConstFetch constant) {
      return constant.name().text().endsWith("DIRECTORY_SEPARATOR") ? "/" : null;
    }
    return expression instanceof FuncCall call ? dirname(call, file) : null;
  }

  private static @Nullable String dirname(FuncCall call, Path file) {
    if (!(call.callee() instanceof Name name)
        || !Ascii.equalsLower(name.text().replace("\\", ""), "dirname")
        || call.args().isEmpty()) {
      return null;
    }
    String path = evaluate(call.args().get(0).value(), file);
    long levels =
        call.args().size() == 1
            ? 1
            : call.args().get(1).value() instanceof IntLiteral count ? count.value() : 0;
    if (path == null || levels < 1 || levels > path.length()) {
      return null;
    }
    return FilePaths.absolute(path, "../".repeat((int) levels));
  }
}
