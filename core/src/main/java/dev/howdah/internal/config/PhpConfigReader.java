package dev.howdah.internal.config;

import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import dev.howdah.internal.neon.NeonValue.Scalar;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.InlineHtmlStmt;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NopStmt;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.SyntaxError;
import dev.howdah.php.ast.UseStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.text.PhpBytes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a PHP file that builds an array from literals and returns it, as a baseline does. It runs
 * nothing.
 */
final class PhpConfigReader {
  private final Path file;
  private final SourceText source;
  private final Map<String, List<Item>> arrays = new HashMap<>();

  /** The file does something whose outcome only running it would tell. */
  static final class NeedsRunningException extends Exception {
    private static final long serialVersionUID = 1L;

    private NeedsRunningException(int line) {
      super("line " + line);
    }
  }

  private PhpConfigReader(Path file, SourceText source) {
    this.file = file;
    this.source = source;
  }

  static NeonValue read(Path file, String text) throws NeedsRunningException {
    PhpFile syntax = PhpParser.parse(PhpBytes.encode(text), PhpVersionSetting.DEFAULT);
    if (!syntax.errors().isEmpty()) {
      SyntaxError error = syntax.errors().get(0);
      throw new Scalar(file, syntax.source().line(error.start()), null).error(error.message());
    }
    return new PhpConfigReader(file, syntax.source()).returned(syntax);
  }

  private NeonValue returned(PhpFile syntax) throws NeedsRunningException {
    for (Stmt statement : syntax.statements()) {
      if (statement instanceof ReturnStmt exit && exit.expr() != null) {
        return value(exit.expr());
      } else if (statement instanceof ExpressionStmt step && step.expr() instanceof Assign assign) {
        assign(assign);
      } else if (!(statement instanceof DeclareStmt
          || statement instanceof NopStmt
          || statement instanceof InlineHtmlStmt
          || statement instanceof UseStmt)) {
        throw needsRunning(statement);
      }
    }
    throw scalar(syntax, null).error("A PHP configuration file must return an array.");
  }

  private void assign(Assign assign) throws NeedsRunningException {
    NeonValue value = value(assign.value());
    Expr target = assign.target();
    while (target instanceof ArrayDimFetch offset) {
      value = new Items(file, value.line(), List.of(new Item(value, key(offset.dim()), value)));
      target = offset.array();
    }
    if (!(target instanceof Variable variable)
        || variable.name() == null
        || !(value instanceof Items added)) {
      throw needsRunning(assign);
    }
    if (assign.target() instanceof Variable) {
      arrays.remove(variable.name());
    }
    arrays.computeIfAbsent(variable.name(), unused -> new ArrayList<>()).addAll(added.items());
  }

  private NeonValue value(Expr expression) throws NeedsRunningException {
    if (expression instanceof ArrayLiteral array) {
      List<Item> items = new ArrayList<>(array.items().size());
      for (ArrayItem item : array.items()) {
        NeonValue value = value(item.value());
        if (item.unpack() && value instanceof Items spread) {
          items.addAll(spread.items());
        } else {
          items.add(new Item(value, key(item.key()), value));
        }
      }
      return new Items(file, source.line(array.start()), items);
    }
    if (expression instanceof Variable variable && arrays.containsKey(variable.name())) {
      return new Items(
          file, source.line(variable.start()), List.copyOf(arrays.get(variable.name())));
    }
    if (expression instanceof IntLiteral number) {
      return scalar(number, number.value());
    }
    if (expression instanceof FloatLiteral number) {
      return scalar(number, number.value());
    }
    if (expression instanceof ConstFetch constant) {
      String name = Ascii.toLower(constant.name().text());
      if (name.equals("true") || name.equals("false") || name.equals("null")) {
        return scalar(constant, name.equals("null") ? null : Boolean.valueOf(name));
      }
    }
    return scalar(expression, string(expression));
  }

  private @Nullable String key(@Nullable Expr key) throws NeedsRunningException {
    return key == null || key instanceof IntLiteral ? null : string(key);
  }

  private String string(Expr expression) throws NeedsRunningException {
    String text = ConstantStrings.evaluate(expression, file);
    if (text == null) {
      throw needsRunning(expression);
    }
    return text;
  }

  private Scalar scalar(Node node, @Nullable Object value) {
    return new Scalar(file, source.line(node.start()), value);
  }

  private NeedsRunningException needsRunning(Node node) {
    return new NeedsRunningException(source.line(node.start()));
  }
}
