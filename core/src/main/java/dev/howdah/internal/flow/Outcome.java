package dev.howdah.internal.flow;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Expr;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The result of evaluating one expression once: its types, and the states around it. */
public final class Outcome {
  private final Expr expr;
  private final Type type;
  private final Type nativeType;
  private final State before;
  private final State after;
  private final Facts facts;

  private @Nullable BoundCall call;
  private @Nullable Outcome unchained;

  private boolean isVoid;
  private boolean unrepeatable;

  @Nullable Narrowing truthyNarrowing;
  @Nullable Narrowing falsyNarrowing;
  @Nullable State truthyState;
  @Nullable State falsyState;

  Outcome(Expr expr, Type type, Type nativeType, State before, State after, Facts facts) {
    this.expr = expr;
    this.type = type;
    this.nativeType = nativeType;
    this.before = before;
    this.after = after;
    this.facts = facts;
  }

  public Expr expr() {
    return expr;
  }

  public Type type() {
    return type;
  }

  public Type nativeType() {
    return nativeType;
  }

  /** Both types together. */
  public Binding value() {
    return Binding.of(type, nativeType);
  }

  public State before() {
    return before;
  }

  public State after() {
    return after;
  }

  /** The outcome that a part of this expression had in the same pass. */
  public Outcome part(Expr child) {
    return requireNonNull(facts.outcome(child), "not evaluated");
  }

  /** Whether evaluation never goes on past it. */
  public boolean terminates() {
    return type.isExplicitNever();
  }

  public @Nullable BoundCall call() {
    return call;
  }

  /** Whether its {@code null} is really the result of a void function. */
  public boolean isVoid() {
    return isVoid;
  }

  /** Whether evaluating it again may give another value, so that nothing is remembered of it. */
  public boolean isUnrepeatable() {
    return unrepeatable;
  }

  /** Whether a {@code ?->} in its chain may cut it short. */
  public boolean mayShortCircuit() {
    return unchained != null;
  }

  /** The outcome given that no {@code ?->} cut the chain short. */
  public Outcome unchained() {
    return unchained == null ? this : unchained;
  }

  // These three complete an outcome that is still being built, so they change it in place.

  public Outcome withCall(BoundCall resolved) {
    call = resolved;
    return this;
  }

  public Outcome voidIf(boolean condition) {
    isVoid = condition;
    return this;
  }

  public Outcome unrepeatableIf(boolean condition) {
    unrepeatable = condition;
    return this;
  }

  /** With the types that the state remembers of the expression, if it does. */
  public Outcome orRemembered() {
    Binding remembered = after.remembered(expr);
    return remembered == null ? this : typed(remembered);
  }

  public Outcome typed(Binding value) {
    return typed(value.type(), value.nativeType());
  }

  /** A copy with other types. */
  public Outcome typed(Type newType, Type newNativeType) {
    return copy(newType, newNativeType, before, after);
  }

  /** A copy that ends in another state. */
  public Outcome endingIn(State state) {
    return copy(type, nativeType, before, state);
  }

  /** This link of a chain, given that a {@code ?->} may skip it and give null. */
  public Outcome orShortCircuit(State state) {
    Outcome chained = copy(Types.addNull(type), Types.addNull(nativeType), before, state);
    chained.unchained = this;
    return chained;
  }

  Outcome movedTo(State state) {
    return copy(type, nativeType, state, state);
  }

  private Outcome copy(Type newType, Type newNativeType, State newBefore, State newAfter) {
    Outcome copy = new Outcome(expr, newType, newNativeType, newBefore, newAfter, facts);
    copy.call = call;
    copy.isVoid = isVoid;
    copy.unrepeatable = unrepeatable;
    copy.unchained = unchained;

    return copy;
  }
}
