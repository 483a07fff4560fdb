package dev.howdah.internal.flow.engine;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Environment;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.FlowListener;
import dev.howdah.internal.flow.FlowScope;
import dev.howdah.internal.flow.Narrowing;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.call.FunctionCallFlow;
import dev.howdah.internal.flow.call.MethodCallFlow;
import dev.howdah.internal.flow.call.NewFlow;
import dev.howdah.internal.flow.call.ResolvedCall;
import dev.howdah.internal.flow.declaration.ClassFlow;
import dev.howdah.internal.flow.declaration.FunctionFlow;
import dev.howdah.internal.flow.expression.ArrayFlow;
import dev.howdah.internal.flow.expression.AssignFlow;
import dev.howdah.internal.flow.expression.CastFlow;
import dev.howdah.internal.flow.expression.ClassConstantFlow;
import dev.howdah.internal.flow.expression.ConstructFlow;
import dev.howdah.internal.flow.expression.IssetFlow;
import dev.howdah.internal.flow.expression.LiteralFlow;
import dev.howdah.internal.flow.expression.MagicConstantFlow;
import dev.howdah.internal.flow.expression.MatchFlow;
import dev.howdah.internal.flow.expression.OffsetFlow;
import dev.howdah.internal.flow.expression.OperatorFlow;
import dev.howdah.internal.flow.expression.PropertyFlow;
import dev.howdah.internal.flow.expression.ReferenceFlow;
import dev.howdah.internal.flow.expression.ShortCircuitFlow;
import dev.howdah.internal.flow.expression.VariableFlow;
import dev.howdah.internal.flow.expression.YieldFlow;
import dev.howdah.internal.flow.function.ClosureContext;
import dev.howdah.internal.flow.function.ClosureFlow;
import dev.howdah.internal.flow.narrowing.CallNarrowing;
import dev.howdah.internal.flow.narrowing.ConditionNarrowing;
import dev.howdah.internal.flow.state.Frame;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.internal.flow.statement.BlockFlow;
import dev.howdah.internal.flow.statement.ExpressionStatementFlow;
import dev.howdah.internal.flow.statement.ForFlow;
import dev.howdah.internal.flow.statement.ForeachFlow;
import dev.howdah.internal.flow.statement.IfFlow;
import dev.howdah.internal.flow.statement.JumpFlow;
import dev.howdah.internal.flow.statement.NameStatements;
import dev.howdah.internal.flow.statement.OutputFlow;
import dev.howdah.internal.flow.statement.SwitchFlow;
import dev.howdah.internal.flow.statement.TryFlow;
import dev.howdah.internal.flow.statement.WhileFlow;
import dev.howdah.internal.flow.write.VarTags;
import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.AssignOp;
import dev.howdah.php.ast.AssignRef;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.BlockStmt;
import dev.howdah.php.ast.BreakStmt;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Clone;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.ContinueStmt;
import dev.howdah.php.ast.DeclareStmt;
import dev.howdah.php.ast.DoWhileStmt;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.php.ast.Empty;
import dev.howdah.php.ast.Eval;
import dev.howdah.php.ast.Exit;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.ForStmt;
import dev.howdah.php.ast.ForeachStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.GlobalStmt;
import dev.howdah.php.ast.GotoStmt;
import dev.howdah.php.ast.IfStmt;
import dev.howdah.php.ast.IncDec;
import dev.howdah.php.ast.Include;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.InterpolatedString;
import dev.howdah.php.ast.Isset;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.Match;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Print;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.ReturnStmt;
import dev.howdah.php.ast.ShellExec;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StaticPropertyFetch;
import dev.howdah.php.ast.StaticStmt;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.SwitchStmt;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.ast.Throw;
import dev.howdah.php.ast.TryStmt;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.ast.UnsetStmt;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.ast.WhileStmt;
import dev.howdah.php.ast.Yield;
import dev.howdah.php.ast.YieldFrom;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Signature;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends each construct to the class that knows it. */
public final class FlowEngine extends Flow {
  private FlowEngine(
      Environment environment, SourceUnit unit, PhpFile syntax, FlowListener listener) {
    super(environment, unit, syntax, listener);
  }

  /** Walks a whole file. */
  public static void run(
      Environment environment, SourceUnit unit, PhpFile syntax, FlowListener listener) {
    Flow flow = new FlowEngine(environment, unit, syntax, listener);
    State start = State.empty(Frame.ofFile(environment.reflection().fileDocScope()));
    flow.visit(syntax, start);
    BlockFlow.executeTopLevel(flow, syntax.statements(), start);
  }

  @Override
  protected Outcome dispatch(Expr expr, State state) {
    return switch (expr.kind()) {
      case VARIABLE -> VariableFlow.evaluate(this, (Variable) expr, state);
      case ARRAY_DIM_FETCH -> OffsetFlow.evaluate(this, (ArrayDimFetch) expr, state);
      case PROPERTY_FETCH -> PropertyFlow.evaluate(this, (PropertyFetch) expr, state);
      case STATIC_PROPERTY_FETCH -> PropertyFlow.evaluate(this, (StaticPropertyFetch) expr, state);
      case INT_LITERAL ->
          LiteralFlow.of(this, expr, Types.constantInt(((IntLiteral) expr).value()), state);
      case FLOAT_LITERAL ->
          LiteralFlow.of(this, expr, Types.constantFloat(((FloatLiteral) expr).value()), state);
      case STRING_LITERAL -> LiteralFlow.string(this, (StringLiteral) expr, state);
      case INTERPOLATED_STRING -> LiteralFlow.interpolated(this, (InterpolatedString) expr, state);
      case MAGIC_CONSTANT -> MagicConstantFlow.evaluate(this, (MagicConstant) expr, state);
      case CONST_FETCH -> LiteralFlow.constant(this, (ConstFetch) expr, state);
      case CLASS_CONST_FETCH -> ClassConstantFlow.evaluate(this, (ClassConstFetch) expr, state);
      case ARRAY_LITERAL -> ArrayFlow.evaluate(this, (ArrayLiteral) expr, state);
      case FUNC_CALL -> FunctionCallFlow.evaluate(this, (FuncCall) expr, state);
      case METHOD_CALL -> MethodCallFlow.evaluate(this, (MethodCall) expr, state);
      case STATIC_CALL -> MethodCallFlow.evaluate(this, (StaticCall) expr, state);
      case NEW -> NewFlow.evaluate(this, (New) expr, state);
      case CLOSURE_EXPR, ARROW_FUNCTION ->
          ClosureFlow.evaluate(this, expr, ClosureContext.NONE, state);
      case ASSIGN -> AssignFlow.assign(this, (Assign) expr, state);
      case ASSIGN_REF -> ReferenceFlow.evaluate(this, (AssignRef) expr, state);
      case ASSIGN_OP -> AssignFlow.compound(this, (AssignOp) expr, state);
      case INC_DEC -> AssignFlow.step(this, (IncDec) expr, state);
      case BINARY_OP -> binary((BinaryOp) expr, state);
      case UNARY_OP -> OperatorFlow.unary(this, (UnaryOp) expr, state);
      case CAST -> CastFlow.evaluate(this, (Cast) expr, state);
      case INSTANCEOF -> OperatorFlow.instanceOf(this, (Instanceof) expr, state);
      case CLONE -> OperatorFlow.cloneOf(this, (Clone) expr, state);
      case TERNARY -> ShortCircuitFlow.ternary(this, (Ternary) expr, state);
      case MATCH -> MatchFlow.evaluate(this, (Match) expr, state);
      case ISSET -> IssetFlow.isset(this, (Isset) expr, state);
      case EMPTY -> IssetFlow.empty(this, (Empty) expr, state);
      case THROW -> ConstructFlow.throwOf(this, (Throw) expr, state);
      case EXIT -> ConstructFlow.exit(this, (Exit) expr, state);
      case YIELD -> YieldFlow.evaluate(this, (Yield) expr, state);
      case YIELD_FROM -> YieldFlow.evaluate(this, (YieldFrom) expr, state);
      case INCLUDE -> ConstructFlow.include(this, (Include) expr, state);
      case EVAL -> ConstructFlow.eval(this, (Eval) expr, state);
      case PRINT -> ConstructFlow.print(this, (Print) expr, state);
      case SHELL_EXEC -> ConstructFlow.shell(this, (ShellExec) expr, state);
      case ERROR_EXPR, OMITTED_EXPR, LIST_EXPR -> LiteralFlow.of(this, expr, Types.ERROR, state);
      default -> throw new IllegalArgumentException("Not an expression: " + expr);
    };
  }

  private Outcome binary(BinaryOp op, State state) {
    if (Syntax.isAnd(op) || Syntax.isOr(op)) {
      return ShortCircuitFlow.logical(this, op, state);
    }
    return op.operator() == InfixOperator.COALESCE
        ? ShortCircuitFlow.coalesce(this, op, state)
        : OperatorFlow.binary(this, op, state);
  }

  @Override
  protected Completion dispatch(Stmt statement, State before) {
    State state = readsOwnTags(statement) ? before : VarTags.applyBefore(this, statement, before);
    visit(statement, state);
    return switch (statement.kind()) {
      case EXPRESSION_STMT ->
          ExpressionStatementFlow.execute(this, (ExpressionStmt) statement, state);
      case RETURN_STMT -> JumpFlow.returnOf(this, (ReturnStmt) statement, state);
      case ECHO_STMT -> OutputFlow.echo(this, (EchoStmt) statement, state);
      case INLINE_HTML_STMT -> OutputFlow.inlineHtml(this, statement, state);
      case BREAK_STMT ->
          JumpFlow.leaveLoop(this, statement, ((BreakStmt) statement).levels(), state);
      case CONTINUE_STMT ->
          JumpFlow.leaveLoop(this, statement, ((ContinueStmt) statement).levels(), state);
      case UNSET_STMT -> NameStatements.unset(this, (UnsetStmt) statement, state);
      case GLOBAL_STMT -> NameStatements.global(this, (GlobalStmt) statement, state);
      case STATIC_STMT -> NameStatements.staticVariables(this, (StaticStmt) statement, state);
      case CONST_STMT -> NameStatements.constants(this, (ConstStmt) statement, state);
      case IF_STMT -> IfFlow.execute(this, (IfStmt) statement, state);
      case SWITCH_STMT -> SwitchFlow.execute(this, (SwitchStmt) statement, state);
      case WHILE_STMT -> WhileFlow.execute(this, (WhileStmt) statement, state);
      case DO_WHILE_STMT -> WhileFlow.execute(this, (DoWhileStmt) statement, state);
      case FOR_STMT -> ForFlow.execute(this, (ForStmt) statement, state);
      case FOREACH_STMT -> ForeachFlow.execute(this, (ForeachStmt) statement, state);
      case TRY_STMT -> TryFlow.execute(this, (TryStmt) statement, state);
      case GOTO_STMT -> JumpFlow.goTo(this, (GotoStmt) statement, state);
      case BLOCK_STMT -> BlockFlow.braces(this, (BlockStmt) statement, state);
      case DECLARE_STMT ->
          execute(Objects.requireNonNullElse(((DeclareStmt) statement).body(), List.of()), state);
      case NAMESPACE_STMT -> namespace((NamespaceStmt) statement, state);
      case FUNCTION_DECL -> FunctionFlow.execute(this, (FunctionDecl) statement, state);
      case CLASS_DECL -> ClassFlow.execute(this, (ClassDecl) statement, state);
      default -> Completion.normal(state);
    };
  }

  private static boolean readsOwnTags(Stmt statement) {
    return switch (statement.kind()) {
      case FOREACH_STMT, GLOBAL_STMT, STATIC_STMT, CONST_STMT, FUNCTION_DECL, CLASS_DECL -> true;
      default -> false;
    };
  }

  private Completion namespace(NamespaceStmt statement, State outer) {
    Name name = statement.name();
    State inside =
        State.empty(outer.frame().inNamespace(name == null ? "" : name.resolved()))
            .inherit(outer, Key::isPermanent);
    return Completion.normal(BlockFlow.executeTopLevel(this, statement.body(), inside).state());
  }

  @Override
  public Completion execute(List<Stmt> block, State state) {
    return BlockFlow.execute(this, block, state);
  }

  @Override
  protected Narrowing computeNarrowing(Outcome condition, Branch branch) {
    return ConditionNarrowing.of(this, condition, branch);
  }

  @Override
  protected State computeBranch(Outcome condition, boolean truthy) {
    return ConditionNarrowing.branch(this, condition, truthy);
  }

  @Override
  protected Flow fork(SourceUnit otherUnit, PhpFile otherSyntax) {
    return new FlowEngine(environment(), otherUnit, otherSyntax, listener());
  }

  @Override
  public SpecifiedTypes specify(BoundCall call, Branch branch) {
    return CallNarrowing.specify(this, call, branch);
  }

  @Override
  public Call resolveCall(
      CallLike call, @Nullable Invokable callee, List<Signature> variants, FlowScope scope) {
    return ResolvedCall.of(this, call, callee, variants, scope);
  }
}
