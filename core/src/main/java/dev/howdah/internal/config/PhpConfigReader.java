package dev.howdah.internal.config;

import dev.howdah.internal.common.PhpVersionSetting;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import dev.howdah.internal.neon.NeonValue.Scalar;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.ElseClause;
import dev.howdah.php.ast.ElseIfClause;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.IfStmt;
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
 * nothing, but decides conditions on the PHP version.
 */
final class PhpConfigReader {
  private final Path file;
  private final SourceText source;
  private final int phpVersion;
  private final Map<String, List<Item>> arrays = new HashMap<>();

  /** The file does something whose outcome only running it would tell. */
  static final class NeedsRunningException extends Exception {
    private static final long serialVersionUID = 1L;

    private NeedsRunningException(int line) {
      super("line " + line);
    }
  }

  private PhpConfigReader(Path file, SourceText source, int phpVersion) {
    this.phpVersion = phpVersion;
    this.file = file;
    this.source = source;
  }

  /** {@code phpVersion} is the value of {@code PHP_VERSION_ID}. */
  static NeonValue read(Path file, String text, int phpVersion) throws NeedsRunningException {
    PhpFile syntax = PhpParser.parse(PhpBytes.encode(text), PhpVersionSetting.DEFAULT);
    if (!syntax.errors().isEmpty()) {
      SyntaxError error = syntax.errors().get(0);
      throw new Scalar(file, syntax.source().line(error.start()), null).error(error.message());
    }
    NeonValue returned =
        new PhpConfigReader(file, syntax.source(), phpVersion).follow(syntax.statements());
    if (returned == null) {
      throw new Scalar(file, 1, null).error("A PHP configuration file must return an array.");
    }
    return returned;
  }

  /** What the statements return; null if they end without a {@code return}. */
  private @Nullable NeonValue follow(List<Stmt> statements) throws NeedsRunningException {
    for (Stmt statement : statements) {
      if (statement instanceof ReturnStmt exit && exit.expr() != null) {
        return value(exit.expr());
      } else if (statement instanceof ExpressionStmt step && step.expr() instanceof Assign assign) {
        assign(assign);
      } else if (statement instanceof IfStmt choice) {
        NeonValue returned = follow(branchOf(choice));
        if (returned != null) {
          return returned;
        }
      } else if (!(statement instanceof DeclareStmt
          || statement instanceof NopStmt
          || statement instanceof InlineHtmlStmt
          || statement instanceof UseStmt)) {
        throw needsRunning(statement);
      }
    }
    return null;
  }

  private List<Stmt> branchOf(IfStmt choice) throws NeedsRunningException {
    if (holds(choice.condition())) {
      return choice.body();
    }
    for (ElseIfClause clause : choice.elseIfs()) {
      if (holds(clause.condition())) {
        return clause.body();
      }
    }
    ElseClause otherwise = choice.elseClause();
    return otherwise == null ? List.of() : otherwise.body();
  }

  private boolean holds(Expr condition) throws NeedsRunningException {
    if (!(condition instanceof BinaryOp op)) {
      throw needsRunning(condition);
    }
    return switch (op.operator()) {
      case BOOLEAN_AND, LOGICAL_AND -> holds(op.left()) && holds(op.right());
      case BOOLEAN_OR, LOGICAL_OR -> holds(op.left()) || holds(op.right());
      case SMALLER -> order(op) < 0;
      case SMALLER_OR_EQUAL -> order(op) <= 0;
      case GREATER -> order(op) > 0;
      case GREATER_OR_EQUAL -> order(op) >= 0;
      case IDENTICAL, EQUAL -> order(op) == 0;
      case NOT_IDENTICAL, NOT_EQUAL -> order(op) != 0;
      default -> throw needsRunning(op);
    };
  }

  private int order(BinaryOp op) throws NeedsRunningException {
    if (value(op.left()) instanceof Scalar left
        && left.value() instanceof Long a
        && value(op.right()) instanceof Scalar right
        && right.value() instanceof Long b) {
      return a.compareTo(b);
    }
    throw needsRunning(op);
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
      return switch (Ascii.toLower(QualifiedNames.unrooted(constant.name().text()))) {
        case "true" -> scalar(constant, true);
        case "false" -> scalar(constant, false);
        case "null" -> scalar(constant, null);
        case "php_version_id" -> scalar(constant, (long) phpVersion);
        case "php_major_version" -> scalar(constant, phpVersion / 10000L);
        case "php_minor_version" -> scalar(constant, phpVersion / 100L % 100);
        default -> scalar(constant, string(constant));
      };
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
