package dev.howdah.internal.flow.state;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of an expression as a key sees it. {@code ?->} and {@code ->} have the same shape. */
record KeyShape(Key.Kind kind, String name, List<? extends Node> parts) {
  /** Null for a node that has an effect or makes a new value each time. */
  static @Nullable KeyShape of(Node node) {
    return switch (node.kind()) {
      case PROPERTY_FETCH ->
          member(
              Key.Kind.PROPERTY,
              ((PropertyFetch) node).receiver(),
              ((PropertyFetch) node).name(),
              List.of());
      case STATIC_PROPERTY_FETCH ->
          member(
              Key.Kind.STATIC_PROPERTY,
              ((StaticPropertyFetch) node).classRef(),
              ((StaticPropertyFetch) node).name(),
              List.of());
      case METHOD_CALL, STATIC_CALL, FUNC_CALL -> call((CallLike) node);
      case ARRAY_DIM_FETCH -> offset((ArrayDimFetch) node);
      case CLASS_CONST_FETCH -> classConstant((ClassConstFetch) node);
      case CONST_FETCH -> leaf(Key.Kind.CONSTANT, globalName(((ConstFetch) node).name()));
      case NAME -> leaf(Key.Kind.LITERAL, "\\" + Ascii.toLower(((Name) node).resolved()));
      case STRING_LITERAL -> leaf(Key.Kind.LITERAL, "'" + ((StringLiteral) node).value());
      case INT_LITERAL -> leaf(Key.Kind.LITERAL, Long.toString(((IntLiteral) node).value()));
      case FLOAT_LITERAL -> leaf(Key.Kind.LITERAL, Double.toString(((FloatLiteral) node).value()));
      case MAGIC_CONSTANT -> leaf(Key.Kind.LITERAL, ((MagicConstant) node).which().symbol());
      case BINARY_OP -> operation(((BinaryOp) node).operator().name(), node);
      case UNARY_OP -> operation(((UnaryOp) node).operator().symbol(), node);
      case CAST -> operation(((Cast) node).castKind().name(), node);
      case ARG,
          ARRAY_ITEM,
          ARRAY_LITERAL,
          INTERPOLATED_STRING,
          INSTANCEOF,
          TERNARY,
          ISSET,
          EMPTY,
          VARIABLE ->
          operation(node.kind().name(), node);
      case IDENTIFIER -> leaf(Key.Kind.LITERAL, ":" + ((Identifier) node).name());
      default -> null;
    };
  }

  /** The name that the node's shape has, found without building it where that is common. */
  static String nameOf(Node node) {
    Node member =
        switch (node.kind()) {
          case PROPERTY_FETCH -> ((PropertyFetch) node).name();
          case METHOD_CALL -> ((MethodCall) node).name();
          case STATIC_CALL -> ((StaticCall) node).name();
          case FUNC_CALL -> ((FuncCall) node).callee();
          default -> null;
        };
    if (member != null) {
      return member instanceof Identifier identifier
          ? identifier.name()
          : member instanceof Name name ? Ascii.toLower(globalName(name)) : "";
    }
    if (node instanceof BinaryOp op) {
      return op.operator().name();
    }
    KeyShape shape = of(node);
    return shape == null ? "" : shape.name;
  }

  private static KeyShape leaf(Key.Kind kind, String name) {
    return new KeyShape(kind, name, List.of());
  }

  private static KeyShape operation(String name, Node node) {
    List<Node> parts = new ArrayList<>(2);
    node.forEachChild(parts::add);
    return new KeyShape(Key.Kind.OPERATION, name, parts);
  }

  private static @Nullable KeyShape offset(ArrayDimFetch fetch) {
    Expr dim = fetch.dim();
    return dim == null ? null : new KeyShape(Key.Kind.OFFSET, "", List.of(fetch.array(), dim));
  }

  private static KeyShape classConstant(ClassConstFetch fetch) {
    if (fetch.classRef() instanceof Name owner
        && !owner.isSpecial()
        && fetch.name() instanceof Identifier name
        && Ascii.equalsLower(name.name(), "class")) {
      return leaf(Key.Kind.LITERAL, "'" + owner.resolved());
    }
    return member(Key.Kind.CONSTANT, fetch.classRef(), fetch.name(), List.of());
  }

  private static @Nullable KeyShape call(CallLike call) {
    if (call.isFirstClassCallable()) {
      return null;
    }
    if (call instanceof MethodCall method) {
      return member(Key.Kind.METHOD_CALL, method.receiver(), method.name(), call.args());
    }
    if (call instanceof StaticCall method) {
      return member(Key.Kind.STATIC_CALL, method.classRef(), method.name(), call.args());
    }
    Node callee = ((FuncCall) call).callee();
    List<Node> parts = new ArrayList<>();
    if (!(callee instanceof Name)) {
      parts.add(callee);
    }
    addArguments(call.args(), parts);
    return new KeyShape(
        Key.Kind.FUNCTION_CALL,
        callee instanceof Name name ? Ascii.toLower(globalName(name)) : "",
        parts);
  }

  private static KeyShape member(Key.Kind kind, Node owner, Node name, List<Arg> args) {
    if (args.isEmpty() && name instanceof Identifier identifier) {
      return new KeyShape(kind, identifier.name(), List.of(owner));
    }
    List<Node> parts = new ArrayList<>();
    parts.add(owner);
    if (!(name instanceof Identifier)) {
      parts.add(name);
    }
    addArguments(args, parts);
    return new KeyShape(
        kind, name instanceof Identifier identifier ? identifier.name() : "", parts);
  }

  private static void addArguments(List<Arg> args, List<Node> parts) {
    for (Arg arg : args) {
      parts.add(arg.name() == null && !arg.unpack() ? arg.value() : arg);
    }
  }

  private static String globalName(Name name) {
    String fallback = name.fallback();
    return fallback != null ? fallback : name.resolved();
  }
}
