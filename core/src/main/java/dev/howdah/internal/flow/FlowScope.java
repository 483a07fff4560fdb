package dev.howdah.internal.flow;

import dev.howdah.internal.common.ExistenceChecks;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.Exprs;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.PhpVersions;
import dev.howdah.scope.Scope;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The public view of a state, together with the facts of the pass that reached it. */
public final class FlowScope extends FrameLocation implements Scope {

  /** Null once the scope has been changed, since the pass's outcomes then no longer apply. */
  private final @Nullable Facts facts;

  private final @Nullable CallStack callStack;
  private final boolean firstLevel;

  FlowScope(
      Flow flow,
      State state,
      @Nullable Facts facts,
      @Nullable CallStack callStack,
      boolean firstLevel) {
    super(flow, state);
    this.facts = facts;
    this.callStack = callStack;
    this.firstLevel = firstLevel;
  }

  public State state() {
    return state;
  }

  public SourceUnit unit() {
    return flow.unit();
  }

  public Outcome outcome(Expr expr) {
    Outcome known = facts == null ? null : facts.outcome(expr);
    return known != null ? known : flow.probe(expr, state, facts);
  }

  @Override
  public Type getType(Expr expr) {
    return outcome(expr).type();
  }

  @Override
  public Type getNativeType(Expr expr) {
    return outcome(expr).nativeType();
  }

  @Override
  public Type getKeepVoidType(Expr expr) {
    Outcome outcome = outcome(expr);
    return outcome.isVoid() ? Types.VOID : outcome.type();
  }

  @Override
  public Scope before(Node node) {
    State found = null;
    if (node instanceof Stmt statement) {
      found = flow.stateBefore(statement);
    } else if (node instanceof Expr expr && facts != null) {
      Outcome outcome = facts.outcome(expr);
      found = outcome == null ? null : outcome.before();
    }
    return found == null
        ? this
        : new FlowScope(flow, found, facts, callStack, flow.roles().isUnused(node));
  }

  @Override
  public Trinary hasVariable(String name) {
    return state.isDefined(state.keys().variable(name));
  }

  @Override
  public Type getVariableType(String name) {
    return Variables.read(state.keys().variable(name), state).type();
  }

  @Override
  public List<String> getDefinedVariables() {
    return variables(Binding::certain);
  }

  @Override
  public List<String> getMaybeDefinedVariables() {
    return variables(binding -> !binding.certain());
  }

  private List<String> variables(Predicate<Binding> test) {
    List<String> names = new ArrayList<>();
    state.forEach(
        (key, binding) -> {
          if (key.isVariable() && test.test(binding)) {
            names.add(key.name());
          }
        });
    return names;
  }

  @Override
  public boolean canAnyVariableExist() {
    return state.isOpen();
  }

  @Override
  public Trinary hasExpressionType(Expr expr) {
    String name = Syntax.variableName(expr);
    return name != null ? hasVariable(name) : Trinary.of(state.remembered(expr) != null);
  }

  @Override
  public Trinary isPropertyInitialized(String name) {
    Binding binding = state.get(state.keys().initialized(name));
    return binding == null ? Trinary.NO : binding.certain() ? Trinary.YES : Trinary.MAYBE;
  }

  @Override
  public Scope filterByTruthyValue(Expr condition) {
    return changed(flow.when(flow.probe(condition, state, null), true));
  }

  @Override
  public Scope filterByFalseyValue(Expr condition) {
    return changed(flow.when(flow.probe(condition, state, null), false));
  }

  @Override
  public Scope assignVariable(String name, Type type) {
    return changed(state.assignVariable(name, Binding.of(type)));
  }

  private Scope changed(State other) {
    return new FlowScope(flow, other, null, callStack, firstLevel);
  }

  @Override
  public SpecifiedTypes specifyTypes(CallLike call, Branch branch) {
    BoundCall resolved = outcome(call).call();
    return resolved == null ? SpecifiedTypes.NONE : flow.specify(resolved, branch);
  }

  @Override
  public @Nullable Call getCall(CallLike call) {
    return outcome(call).call();
  }

  @Override
  public Call resolveCall(CallLike call, Invokable callee) {
    return flow.resolveCall(call, callee, callee.variants(), this);
  }

  @Override
  public Call resolveCall(CallLike call, List<Signature> variants) {
    return flow.resolveCall(call, null, variants, this);
  }

  @Override
  public Type getCallResultType(Expr callable, List<Type> argumentTypes) {
    State prepared = state;
    List<Arg> args = new ArrayList<>();
    for (Type type : argumentTypes) {
      // No PHP variable can have such a name.
      String name = "#" + callable.start() + "#" + args.size();
      prepared = prepared.assignVariable(name, Binding.of(type));
      args.add(Exprs.argument(Exprs.at(callable).variable(name)));
    }
    Expr call = Exprs.at(callable).invocation(callable, args);
    return flow.probe(call, prepared, Syntax.isClosure(callable) ? null : facts).type();
  }

  @Override
  public List<CallLike> getCallStack() {
    return CallStack.toList(callStack);
  }

  @Override
  public boolean isInFirstLevelStatement() {
    return firstLevel;
  }

  @Override
  public boolean isInExpressionAssign(Expr expr) {
    return flow.roles().isWritten(expr);
  }

  @Override
  public boolean isUndefinedExpressionAllowed(Expr expr) {
    return flow.roles().isQuiet(expr);
  }

  @Override
  public boolean isInClassExists(String className) {
    for (CallLike outer : getCallStack()) {
      if (outer instanceof FuncCall call
          && call.callee() instanceof Name name
          && ExistenceChecks.OF_CLASSES.contains(
              Ascii.toLower(Objects.requireNonNullElse(name.fallback(), name.resolved())))) {
        return true;
      }
    }
    for (String check : ExistenceChecks.OF_CLASSES) {
      if (hasPassed(check, className)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isInFunctionExists(String functionName) {
    return hasPassed(ExistenceChecks.OF_FUNCTIONS, functionName);
  }

  private boolean hasPassed(String check, String name) {
    Binding result = state.get(state.keys().callWithString(check, name));
    return result != null && result.type().isTrue().yes();
  }

  @Override
  public PhpVersions getPhpVersion() {
    Binding checked = state.remembered(Exprs.at(getSyntax()).constant("PHP_VERSION_ID"));
    if (checked != null && checked.type().isInteger().yes() && !checked.type().isNever()) {
      return new Versions(
          (int) Math.max(checked.type().intMin(), 0),
          (int) Math.min(checked.type().intMax(), Integer.MAX_VALUE));
    }
    return new Versions(flow.options().minPhpVersion(), flow.options().maxPhpVersion());
  }

  private record Versions(int min, int max) implements PhpVersions {}
}
