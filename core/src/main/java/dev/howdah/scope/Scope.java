package dev.howdah.scope;

import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is known at one point in the code. It is immutable. Only Howdah implements it. */
public interface Scope extends ScopeLocation {
  /**
   * The type of an expression. For one that the analysis has reached this is a table look-up, and
   * gives the type that it had where it stands. A synthetic expression, and any expression asked of
   * a filtered scope, is evaluated in this scope.
   */
  Type getType(Expr expr);

  /** The type by native declarations alone, without trusting PHPDoc. */
  Type getNativeType(Expr expr);

  /** As {@link #getType}, but a call of a void function is {@code void} and not {@code null}. */
  Type getKeepVoidType(Expr expr);

  /**
   * The scope in which a statement or expression of the same file begins; this one if unreached.
   */
  Scope before(Node node);

  /** Whether a variable, named without its {@code $}, is defined. */
  Trinary hasVariable(String name);

  /** The type of a variable; the error type when it is not defined. */
  Type getVariableType(String name);

  List<String> getDefinedVariables();

  List<String> getMaybeDefinedVariables();

  /** True outside functions and after {@code extract}, where unseen variables may exist. */
  boolean canAnyVariableExist();

  /** Whether a narrowing or a write is remembered for the expression. */
  Trinary hasExpressionType(Expr expr);

  /** Whether this property of {@code $this} has been given a value. */
  Trinary isPropertyInitialized(String name);

  /** The scope in which the condition has turned out truthy. */
  Scope filterByTruthyValue(Expr condition);

  /** The scope in which the condition has turned out falsy. */
  Scope filterByFalseyValue(Expr condition);

  /** This scope with a variable set. */
  Scope assignVariable(String name, Type type);

  /** What a call itself, through its assertions and extensions, reveals in a branch. */
  SpecifiedTypes specifyTypes(CallLike call, Branch branch);

  /** How the analysis resolved a call; null when the callee is unknown. */
  @Nullable Call getCall(CallLike call);

  /** Resolves a call's arguments against a function or method of one's own choosing. */
  Call resolveCall(CallLike call, Invokable callee);

  /** Resolves a call's arguments against the signatures of a callable value. */
  Call resolveCall(CallLike call, List<Signature> variants);

  /** The result of calling a callable with arguments of these types, with extensions applied. */
  Type getCallResultType(Expr callable, List<Type> argumentTypes);

  /** The calls in whose arguments this point stands, from the innermost outwards. */
  List<CallLike> getCallStack();

  /** Whether the node being checked is a whole statement, so that its value is not used. */
  boolean isInFirstLevelStatement();

  /** Whether the expression is being written to, and not read. */
  boolean isInExpressionAssign(Expr expr);

  /**
   * Whether the expression stands in {@code isset}, {@code empty}, {@code unset} or before {@code
   * ??}.
   */
  boolean isUndefinedExpressionAllowed(Expr expr);

  /** Whether {@code class_exists} or one of its kind has been found true for the name. */
  boolean isInClassExists(String className);

  boolean isInFunctionExists(String functionName);

  /** The versions that can reach this point, after any check of {@code PHP_VERSION_ID}. */
  PhpVersions getPhpVersion();
}
