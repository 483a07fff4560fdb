package dev.howdah.php;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.tree.NodeIds;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds expressions that stand in no file, to ask a scope for their type or to say what a call
 * reveals about them. They have the id -1 and the range of the node that they were made for. Names
 * are fully qualified, without a leading backslash.
 */
public final class Exprs {
  private static final NodeFactory NODES = new NodeFactory(NodeIds.NONE);

  private final int start;
  private final int end;

  private Exprs(Node origin) {
    start = origin.start();
    end = origin.end();
  }

  public static Exprs at(Node origin) {
    return new Exprs(origin);
  }

  /** A positional argument. */
  public static Arg argument(Expr value) {
    return NODES.arg(value.start(), value.end(), null, value);
  }

  public static List<Arg> arguments(List<? extends Expr> values) {
    List<Arg> args = new ArrayList<>(values.size());
    for (Expr value : values) {
      args.add(argument(value));
    }
    return args;
  }

  /** The argument {@code ...$values}. */
  public static Arg unpacked(Expr values) {
    return NODES.arg(values.start(), values.end(), null, values, true, false);
  }

  /** The name of a class, function or constant. */
  public Name name(String name) {
    return NODES.name(start, end, name, name, null);
  }

  /** By its name without the {@code $}. */
  public Variable variable(String name) {
    return NODES.variable(start, end, name);
  }

  public StringLiteral string(String value) {
    return NODES.stringLiteral(start, end, value);
  }

  public IntLiteral integer(long value) {
    return NODES.intLiteral(start, end, value);
  }

  public ConstFetch constant(String name) {
    return NODES.constFetch(start, end, name(name));
  }

  /** {@code Foo::NAME} or {@code Foo::class}, on a {@link Name} or an {@link Expr}. */
  public ClassConstFetch classConstant(Node classRef, String name) {
    return NODES.classConstFetch(start, end, classRef, identifier(name));
  }

  public ArrayDimFetch offset(Expr array, Expr key) {
    return NODES.arrayDimFetch(start, end, array, key);
  }

  public PropertyFetch property(Expr receiver, String name) {
    return NODES.propertyFetch(start, end, receiver, identifier(name), false);
  }

  public BinaryOp binary(Expr left, InfixOperator operator, Expr right) {
    return NODES.binaryOp(start, end, operator, left, right);
  }

  /** A call of a named function with positional arguments. */
  public FuncCall call(String function, Expr... arguments) {
    return NODES.funcCall(start, end, name(function), arguments(List.of(arguments)));
  }

  /** A call of a value, such as a closure. */
  public FuncCall call(Expr callable, List<Arg> args) {
    return NODES.funcCall(start, end, callable, args);
  }

  /** As {@link #call(Expr, List)}, except that {@code f(...)} gives a call of {@code f} itself. */
  public CallLike invocation(Expr callable, List<Arg> args) {
    if (callable instanceof MethodCall call && call.isFirstClassCallable()) {
      return NODES.methodCall(start, end, call.receiver(), call.name(), false, args);
    }
    if (callable instanceof StaticCall call && call.isFirstClassCallable()) {
      return NODES.staticCall(start, end, call.classRef(), call.name(), args);
    }
    if (callable instanceof FuncCall call && call.isFirstClassCallable()) {
      return NODES.funcCall(start, end, call.callee(), args);
    }
    return call(callable, args);
  }

  public MethodCall methodCall(Expr receiver, String name, List<Arg> args) {
    return NODES.methodCall(start, end, receiver, identifier(name), false, args);
  }

  /** {@code new Foo(...)}, on a {@link Name} or an {@link Expr}. */
  public New instantiation(Node classRef, List<Arg> args) {
    return NODES.newExpr(start, end, classRef, args);
  }

  private Identifier identifier(String name) {
    return NODES.identifier(start, end, name);
  }
}
