package dev.howdah.php.internal.printer;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Empty;
import dev.howdah.php.ast.ErrorExpr;
import dev.howdah.php.ast.Eval;
import dev.howdah.php.ast.Exit;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.Isset;
import dev.howdah.php.ast.ListExpr;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the expressions that never need parentheses as operands. */
final class OperandPrinter {
  final SignaturePrinter signatures;
  private final StringBuilder out;
  private final OperatorPrinter operators;

  OperandPrinter(StringBuilder out, OperatorPrinter operators) {
    this.out = out;
    this.operators = operators;
    this.signatures = new SignaturePrinter(out, this);
  }

  /** Prints an expression, or a part of one, in a place that binds nothing. */
  void node(Node node) {
    switch (node.kind()) {
      case NAME -> name((Name) node);
      case IDENTIFIER -> out.append(((Identifier) node).name());
      case ARG -> argument((Arg) node);
      case ARRAY_ITEM -> item((ArrayItem) node);
      default -> operators.expr((Expr) node);
    }
  }

  void operand(Expr expr) {
    switch (expr.kind()) {
      case VARIABLE -> variable((Variable) expr);
      case INT_LITERAL -> out.append(LiteralText.integer((IntLiteral) expr));
      case FLOAT_LITERAL -> out.append(LiteralText.floating(((FloatLiteral) expr).value()));
      case STRING_LITERAL -> out.append(LiteralText.string((StringLiteral) expr));
      case INTERPOLATED_STRING -> template(((InterpolatedString) expr).parts(), '"');
      case SHELL_EXEC -> template(((ShellExec) expr).parts(), '`');
      case MAGIC_CONSTANT -> out.append(((MagicConstant) expr).which().symbol());
      case CONST_FETCH -> name(((ConstFetch) expr).name());
      case ARRAY_LITERAL ->
          items(((ArrayLiteral) expr).isShortSyntax(), "array(", ((ArrayLiteral) expr).items());
      case LIST_EXPR ->
          items(((ListExpr) expr).isShortSyntax(), "list(", ((ListExpr) expr).items());
      case NEW -> instantiation((New) expr);
      case INC_DEC -> incDec((IncDec) expr);
      case ISSET -> list("isset(", ((Isset) expr).exprs(), ")");
      case EMPTY -> enclosed("empty(", ((Empty) expr).expr(), ")");
      case EVAL -> enclosed("eval(", ((Eval) expr).expr(), ")");
      case CLONE ->
          list(
              "clone(", List.of(((Clone) expr).expr(), requireNonNull(((Clone) expr).with())), ")");
      case EXIT -> exit((Exit) expr);
      case MATCH -> match((Match) expr);
      case CLOSURE_EXPR -> signatures.closure((ClosureExpr) expr);
      case OMITTED_EXPR, ERROR_EXPR -> {}
      default -> chain(expr);
    }
  }

  /** A name that is only settled at run time is printed as written. */
  void name(Name name) {
    out.append(name.isSpecial() || name.fallback() != null ? name.text() : "\\" + name.resolved());
  }

  private void variable(Variable variable) {
    Expr nameExpr = variable.nameExpr();
    if (nameExpr == null) {
      out.append('$').append(variable.name());
    } else {
      enclosed("${", nameExpr, "}");
    }
  }

  /** Walks the left edge in a loop, since a chain of any length is legal. */
  private void chain(Expr last) {
    Deque<Expr> links = new ArrayDeque<>();
    Node base = last;
    for (Node left = leftOf(base); left != null; left = leftOf(base)) {
      links.push((Expr) base);
      base = left;
      if (needsParentheses(base, links.element())) {
        break;
      }
    }
    if (needsParentheses(base, links.element())) {
      enclosed("(", base, ")");
    } else {
      node(base);
    }
    links.forEach(this::link);
  }

  private static @Nullable Node leftOf(Node node) {
    return switch (node.kind()) {
      case ARRAY_DIM_FETCH -> ((ArrayDimFetch) node).array();
      case PROPERTY_FETCH -> ((PropertyFetch) node).receiver();
      case METHOD_CALL -> ((MethodCall) node).receiver();
      case FUNC_CALL -> ((FuncCall) node).callee();
      case STATIC_CALL -> ((StaticCall) node).classRef();
      case STATIC_PROPERTY_FETCH -> ((StaticPropertyFetch) node).classRef();
      case CLASS_CONST_FETCH -> ((ClassConstFetch) node).classRef();
      default -> null;
    };
  }

  private static boolean needsParentheses(Node left, Expr link) {
    return switch (left.kind()) {
      case NAME, VARIABLE, ARRAY_DIM_FETCH, FUNC_CALL, METHOD_CALL, STATIC_CALL, ARRAY_LITERAL ->
          false;
      case PROPERTY_FETCH, STATIC_PROPERTY_FETCH, STRING_LITERAL, CLASS_CONST_FETCH ->
          link instanceof FuncCall;
      case CONST_FETCH ->
          !(link instanceof ArrayDimFetch
              || link instanceof PropertyFetch
              || link instanceof MethodCall);
      default -> true;
    };
  }

  private void link(Expr link) {
    if (link instanceof ArrayDimFetch fetch) {
      Expr dim = fetch.dim();
      list("[", dim == null ? List.of() : List.of(dim), "]");
    } else if (link instanceof PropertyFetch fetch) {
      member(fetch.nullsafe() ? "?->" : "->", fetch.name());
    } else if (link instanceof MethodCall call) {
      member(call.nullsafe() ? "?->" : "->", call.name());
    } else if (link instanceof StaticCall call && call.name() instanceof Variable name) {
      enclosed("::", name, "");
    } else if (link instanceof StaticCall call) {
      member("::", call.name());
    } else if (link instanceof StaticPropertyFetch fetch) {
      member("::$", fetch.name());
    } else if (link instanceof ClassConstFetch fetch) {
      member("::", fetch.name());
    }
    if (link instanceof CallLike call) {
      arguments(call);
    }
  }

  private void member(String operator, Node name) {
    out.append(operator);
    if (name instanceof Identifier || name instanceof ErrorExpr) {
      node(name);
    } else {
      enclosed("{", name, "}");
    }
  }

  void arguments(CallLike call) {
    list(call.isFirstClassCallable() ? "(..." : "(", call.args(), ")");
  }

  private void argument(Arg arg) {
    Identifier name = arg.name();
    if (name != null) {
      out.append(name.name()).append(": ");
    }
    enclosed(arg.byRef() ? "&" : arg.unpack() ? "..." : "", arg.value(), "");
  }

  private void instantiation(New created) {
    out.append("new ");
    if (created.classRef() instanceof ClassDecl declaration) {
      signatures.anonymousClass(declaration, created);
    } else {
      classReference(created.classRef());
      arguments(created);
    }
  }

  /**
   * After {@code new} and {@code instanceof}, only a name or a chain without calls can stand bare.
   */
  void classReference(Node reference) {
    Node base = reference;
    while (base instanceof ArrayDimFetch
        || base instanceof PropertyFetch
        || base instanceof StaticPropertyFetch) {
      base = requireNonNull(leftOf(base));
    }
    if (base instanceof Name || base instanceof Variable) {
      node(reference);
    } else {
      enclosed("(", reference, ")");
    }
  }

  private void items(boolean isShort, String longOpener, List<ArrayItem> items) {
    list(isShort ? "[" : longOpener, items, isShort ? "]" : ")");
  }

  private void item(ArrayItem item) {
    Expr key = item.key();
    if (key != null) {
      enclosed("", key, " => ");
    }
    enclosed(item.byRef() ? "&" : item.unpack() ? "..." : "", item.value(), "");
  }

  private void template(List<Expr> parts, char quote) {
    out.append(quote);
    for (Expr part : parts) {
      if (part instanceof StringLiteral text) {
        out.append(LiteralText.escape(text.value(), quote));
      } else {
        enclosed("{", part, "}");
      }
    }
    out.append(quote);
  }

  private void incDec(IncDec change) {
    String operator = change.increment() ? "++" : "--";
    enclosed(change.prefix() ? operator : "", change.target(), change.prefix() ? "" : operator);
  }

  private void exit(Exit exit) {
    out.append(exit.isDie() ? "die" : "exit");
    Expr status = exit.expr();
    if (status != null) {
      enclosed("(", status, ")");
    }
  }

  private void match(Match match) {
    enclosed("match (", match.subject(), ") {");
    for (MatchArm arm : match.arms()) {
      int start = out.length();
      list(arm.isDefault() ? "\ndefault" : "\n", arm.conditions(), " => ");
      enclosed("", arm.body(), ",");
      out.replace(start, out.length(), out.substring(start).replace("\n", "\n    "));
    }
    out.append("\n}");
  }

  void list(String before, List<? extends Node> nodes, String after) {
    out.append(before);
    for (int i = 0; i < nodes.size(); i++) {
      enclosed(i == 0 ? "" : ", ", nodes.get(i), "");
    }
    out.append(after);
  }

  void enclosed(String before, Node node, String after) {
    out.append(before);
    node(node);
    out.append(after);
  }
}
