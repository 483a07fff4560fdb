package dev.howdah.internal.flow;

import dev.howdah.event.AssignmentKind;
import dev.howdah.event.DeadCatch;
import dev.howdah.event.ExecutionEnd;
import dev.howdah.event.FinallyExits;
import dev.howdah.event.InClass;
import dev.howdah.event.InFunction;
import dev.howdah.event.InProperty;
import dev.howdah.event.InTrait;
import dev.howdah.event.LoopExits;
import dev.howdah.event.MatchOutcome;
import dev.howdah.event.OffsetAssignment;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.PureStatement;
import dev.howdah.event.RetypedValue;
import dev.howdah.event.Scoped;
import dev.howdah.event.ThrowPoint;
import dev.howdah.event.UnreachableStatement;
import dev.howdah.event.VariableAssignment;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MatchArm;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The carriers of the public event interfaces. */
public final class Events {
  private Events() {}

  public record At<N>(N node, Scope scope) implements Scoped<N> {}

  public record ClassStart(ClassDecl node, ClassReflection reflection) implements InClass {}

  public record TraitStart(ClassDecl node, ClassReflection trait, ClassReflection usingClass)
      implements InTrait {}

  public record Property(
      Node node,
      Node declaration,
      String name,
      PropertyReflection reflection,
      Modifiers modifiers,
      @Nullable TypeHint typeHint,
      @Nullable Expr defaultValue,
      List<PropertyHook> hooks)
      implements InProperty {
    @Override
    public boolean isPromoted() {
      return node instanceof Param;
    }
  }

  public record FunctionStart(
      FunctionLike function, @Nullable Invokable reflection, Signature signature)
      implements InFunction {
    @Override
    public Node node() {
      return (Node) function;
    }
  }

  public record PathEnd(Node node, Scope scope, boolean isTerminating) implements ExecutionEnd {}

  public record Throwing(Node node, Scope scope, Type type, boolean isExplicit)
      implements ThrowPoint {}

  public record PropertyWrite(
      Expr node, Type assignedType, Type assignedNativeType, AssignmentKind kind)
      implements PropertyAssignment {}

  public record VariableWrite(Variable node, Type assignedType, AssignmentKind kind)
      implements VariableAssignment {}

  public record OffsetWrite(
      ArrayDimFetch node, Type containerType, Type assignedType, boolean isInnermost)
      implements OffsetAssignment {}

  public record Unreachable(Stmt node) implements UnreachableStatement {}

  public record UnusedCatch(CatchClause node, Type caughtType, boolean isAlreadyCaught)
      implements DeadCatch {}

  public record Finally(Node node, List<Stmt> overriddenExits, List<Stmt> finallyExits)
      implements FinallyExits {}

  public record Loop(Stmt node, Expr condition, List<Stmt> exits) implements LoopExits {}

  public record Matched(Match node, List<MatchOutcome.Test> tests, Type remainingType)
      implements MatchOutcome {}

  public record MatchTest(
      MatchArm arm, Expr condition, Type subjectType, Trinary matches, Trinary matchesNatively)
      implements MatchOutcome.Test {}

  public record Retyped(
      Stmt node, Expr value, Type inferredType, Type inferredNativeType, Type taggedType)
      implements RetypedValue {}

  public record Noop(Expr node, boolean hasAssignment) implements PureStatement {}
}
