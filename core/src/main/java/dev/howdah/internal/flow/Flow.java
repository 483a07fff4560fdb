package dev.howdah.internal.flow;

import static java.util.Objects.requireNonNull;

import dev.howdah.extension.Extension;
import dev.howdah.internal.common.Cancellation;
import dev.howdah.internal.extension.ExtensionFailure;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.internal.AnalysisReflection;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The walk over one file, or over one trait for one class. The classes for the language's
 * constructs call back into it for their parts. Used by one thread at a time.
 *
 * <p>A pass is either the recording one, whose outcomes are the facts that rules see, or a trial,
 * such as an early pass through a loop, which leaves no trace.
 */
public abstract class Flow {
  private static final int MAX_NESTED_PROBES = 256;

  private final Environment environment;
  private final SourceUnit unit;
  private final PhpFile syntax;
  private final FlowListener listener;
  private final Roles roles;
  private final ClosureWalks closureWalks = new ClosureWalks();
  private final KnownClosures knownClosures = new KnownClosures();
  private final Facts recorded;
  private final @Nullable State[] statementStates;
  private final IdentityHashMap<DocComment, ResolvedDoc> docs = new IdentityHashMap<>();

  private @Nullable Facts scratch;
  private Facts facts;
  private Effects effects = new Effects();
  private Set<String> openTraits = Set.of();
  private @Nullable Gotos gotos;
  private @Nullable InnerLoops innerLoops;

  /** The probes since the outermost one in progress began; 0 when there is none. */
  private int probes;

  private @Nullable Stmt documented;
  private @Nullable GatheredClassBody classBody;
  private @Nullable CallStack callStack;

  protected Flow(Environment environment, SourceUnit unit, PhpFile syntax, FlowListener listener) {
    this.environment = environment;
    this.unit = unit;
    this.syntax = syntax;
    this.listener = listener;
    roles = new Roles(syntax.nodeCount());
    recorded = new Facts(syntax.nodeCount(), null);
    statementStates = new State[syntax.nodeCount()];
    facts = recorded;
  }

  protected abstract Outcome dispatch(Expr expr, State state);

  protected abstract Completion dispatch(Stmt statement, State state);

  protected abstract Narrowing computeNarrowing(Outcome condition, Branch branch);

  protected abstract State computeBranch(Outcome condition, boolean truthy);

  /** Executes a block, up to its first unreachable statement. */
  public abstract Completion execute(List<Stmt> block, State state);

  /** A flow of its own for a trait's body, reporting to the same listener. */
  protected abstract Flow fork(SourceUnit otherUnit, PhpFile otherSyntax);

  /**
   * The flow for a trait's body, or null if this flow is already within it, as it is for an
   * anonymous class that uses the trait in which it stands.
   */
  public final @Nullable Flow enterTrait(String name, SourceUnit otherUnit, PhpFile otherSyntax) {
    if (openTraits.contains(name)) {
      return null;
    }
    Flow inner = fork(otherUnit, otherSyntax);
    inner.openTraits = new HashSet<>(openTraits);
    inner.openTraits.add(name);
    return inner;
  }

  /** What a call's own assertions and extensions say, before it is applied. */
  public abstract SpecifiedTypes specify(BoundCall call, Branch branch);

  /** Resolves the arguments that {@code scope} knows against some signatures. */
  public abstract Call resolveCall(
      CallLike call, @Nullable Invokable callee, List<Signature> variants, FlowScope scope);

  /** Offers an expression to the rules, evaluates it and records the outcome. */
  public final Outcome evaluate(Expr expr, State state) {
    Outcome known = facts.reusable(expr);
    if (known != null) {
      return record(known.movedTo(state));
    }
    visit(expr, state);
    try {
      return record(dispatch(expr, state));
    } catch (ExtensionFailure failure) {
      failed(expr, state, failure);
      return record(outcome(expr, Types.ERROR, Types.ERROR, state, state));
    }
  }

  /** Evaluates an expression that may be absent, and gives the state after it. */
  public final State pass(@Nullable Node node, State state) {
    return node instanceof Expr expr ? evaluate(expr, state).after() : state;
  }

  public final Completion execute(Stmt statement, State state) {
    Cancellation.check();
    Stmt outer = documented;
    documented = statement.docComments().isEmpty() ? null : statement;
    int thrown = effects.thrown().size();
    try {
      Completion completion = dispatch(statement, state);
      Throws.applyTag(this, statement, state, thrown);
      return completion;
    } catch (ExtensionFailure failure) {
      failed(statement, state, failure);
      return Completion.normal(state);
    } finally {
      documented = outer;
    }
  }

  /** The statement being executed, if it has a docblock. */
  public final @Nullable Stmt documentedStatement() {
    return documented;
  }

  public final Outcome outcome(Expr expr, Type type, Type nativeType, State before, State after) {
    return new Outcome(expr, type, nativeType, before, after, facts);
  }

  public final Outcome outcome(Expr expr, Binding value, State before, State after) {
    return outcome(expr, value.type(), value.nativeType(), before, after);
  }

  /** Makes an outcome the fact about its expression. */
  public final Outcome record(Outcome outcome) {
    facts.put(outcome);
    return outcome;
  }

  /** What a condition reveals in a branch; worked out once for each truth value. */
  public final Narrowing narrow(Outcome condition, Branch branch) {
    if (branch == Branch.COMPLETED) {
      return computeNarrowing(condition, branch);
    }
    if (branch.truthy()) {
      if (condition.truthyNarrowing == null) {
        condition.truthyNarrowing = computeNarrowing(condition, branch);
      }
      return condition.truthyNarrowing;
    }
    if (condition.falsyNarrowing == null) {
      condition.falsyNarrowing = computeNarrowing(condition, branch);
    }
    return condition.falsyNarrowing;
  }

  /** The state after a condition, given its truth. */
  public final State when(Outcome condition, boolean truthy) {
    if (truthy) {
      if (condition.truthyState == null) {
        condition.truthyState = computeBranch(condition, true);
      }
      return condition.truthyState;
    }
    if (condition.falsyState == null) {
      condition.falsyState = computeBranch(condition, false);
    }
    return condition.falsyState;
  }

  /** Whether a condition is true, by the types that the configuration trusts. */
  public final Trinary truthOf(Outcome condition) {
    return (options().treatPhpDocTypesAsCertain() ? condition.type() : condition.nativeType())
        .toBoolean()
        .isTrue();
  }

  public final Gotos gotos() {
    if (gotos == null) {
      gotos = new Gotos(syntax);
    }
    return gotos;
  }

  /** Runs a pass that leaves no trace. */
  public final <T> T trial(Supplier<T> pass) {
    if (facts != recorded) {
      return traceless(facts, pass);
    }
    if (scratch == null) {
      scratch = new Facts(syntax.nodeCount(), null);
    }
    return traceless(scratch, pass);
  }

  /** A trial pass through a loop, in which the loops within it report to {@code inner}. */
  public final <T> T loopTrial(InnerLoops inner, Supplier<T> pass) {
    InnerLoops outer = innerLoops;
    innerLoops = inner;
    try {
      return trial(pass);
    } finally {
      innerLoops = outer;
    }
  }

  /**
   * Evaluates an expression aside from any pass.
   *
   * @param settled outcomes to take as they are for the parts of a synthetic expression
   */
  public final Outcome probe(Expr expr, State state, @Nullable Facts settled) {
    boolean outermost = probes++ == 0;
    try {
      return traceless(new Facts(0, settled), () -> evaluate(expr, state));
    } finally {
      probes = outermost ? 0 : probes;
    }
  }

  /** Whether probes within a probe have multiplied, as they do when callbacks nest. */
  public final boolean hasProbedEnough() {
    return probes > MAX_NESTED_PROBES;
  }

  private <T> T traceless(Facts table, Supplier<T> pass) {
    Facts outer = facts;
    Effects log = effects;
    Effects.Mark mark = log.mark();
    facts = table;
    try {
      return pass.get();
    } finally {
      facts = outer;
      log.rollBack(mark);
    }
  }

  /**
   * Runs the body of a function-like node, whose effects go to {@code log} and not to the caller's.
   */
  public final <T> T inBody(Effects log, Supplier<T> body) {
    Effects outer = effects;
    CallStack outerCalls = callStack;
    effects = log;
    callStack = null;
    try {
      return body.get();
    } finally {
      effects = outer;
      callStack = outerCalls;
    }
  }

  /** Runs the body of a named function, whose facts are complete afterwards. */
  public final <T> T converge(Supplier<T> function) {
    return listener.converge(function);
  }

  public final void enterArguments(CallLike call) {
    callStack = new CallStack(call, callStack);
  }

  public final void leaveArguments() {
    callStack = requireNonNull(callStack).outer();
  }

  /** See {@link FlowListener#wantsBareTraits}. */
  public final boolean walksBareTraits() {
    return listener.wantsBareTraits();
  }

  public final boolean isRecording() {
    return facts == recorded;
  }

  /** Null outside the trial passes through a loop. */
  public final @Nullable InnerLoops innerLoops() {
    return innerLoops;
  }

  /** Offers a node or an event to the rules, in the recording pass. */
  public final void visit(Object subject, State state) {
    if (facts != recorded) {
      return;
    }
    if (subject instanceof Stmt statement && statement.id() >= 0) {
      statementStates[statement.id()] = state;
    }
    if (listener.wants(subject)) {
      boolean unused =
          subject instanceof Node node && (node instanceof Stmt || roles.isUnused(node));
      listener.visit(subject, new FlowScope(this, state, facts, callStack, unused));
    }
    if (classBody != null) {
      classBody.note(subject, this, state);
    }
  }

  public final FlowScope scope(State state) {
    return new FlowScope(this, state, facts, callStack, false);
  }

  /** Asks an extension; one that throws is reported and taken to have no answer. */
  public final <T> @Nullable T ask(
      Extension extension, BoundCall call, Supplier<@Nullable T> question) {
    try {
      return ExtensionFailure.guard(extension, question);
    } catch (ExtensionFailure failure) {
      listener.failed(extension, call.node(), call.scope(), failure);
      return null;
    }
  }

  /** Reports a fault of the engine, after which the walk goes on with the next declaration. */
  public final void failed(Node node, State state, RuntimeException failure) {
    listener.failed(null, node, scope(state), failure);
  }

  public final void mayThrow(Node node, State state, Type type) {
    effects.add(new Effects.Thrown(node, state, type, Effects.Evidence.RAISED));
  }

  public final void mayThrowAnything(Node node, State state) {
    effects.add(new Effects.Thrown(node, state, environment.throwable(), Effects.Evidence.ASSUMED));
  }

  public final void impure(Node node, String identifier, String description) {
    effects.add(new Effects.Impurity(node, identifier, description, true));
  }

  public final void possiblyImpure(Node node, String identifier, String description) {
    effects.add(new Effects.Impurity(node, identifier, description, false));
  }

  /** The meaning of a docblock within a body, resolved once however many passes there are. */
  public final ResolvedDoc doc(DocComment comment, State state) {
    return docs.computeIfAbsent(
        comment, key -> reflection().resolveDoc(key, state.frame().docScope()));
  }

  /** Directs what is found from now on to a class, and returns where it went before. */
  public final @Nullable GatheredClassBody collectInto(@Nullable GatheredClassBody gathered) {
    GatheredClassBody outer = classBody;
    classBody = gathered;
    return outer;
  }

  final @Nullable State stateBefore(Stmt statement) {
    return statement.id() >= 0 && statement.id() < statementStates.length
        ? statementStates[statement.id()]
        : null;
  }

  protected final FlowListener listener() {
    return listener;
  }

  public final Environment environment() {
    return environment;
  }

  public final AnalysisReflection reflection() {
    return environment.reflection();
  }

  public final FlowOptions options() {
    return environment.options();
  }

  public final int phpVersion() {
    return reflection().phpVersion();
  }

  public final SourceUnit unit() {
    return unit;
  }

  public final PhpFile syntax() {
    return syntax;
  }

  public final ClosureWalks closureWalks() {
    return closureWalks;
  }

  public final KnownClosures knownClosures() {
    return knownClosures;
  }

  public final Roles roles() {
    return roles;
  }

  public final Effects effects() {
    return effects;
  }

  public final Facts facts() {
    return facts;
  }
}
