package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code T::method insteadof U} */
public final class TraitPrecedence extends TraitAdaptation {
  private final Name trait;
  private final Identifier method;
  private final List<Name> insteadOf;

  TraitPrecedence(int id, int start, int end, Name trait, Identifier method, List<Name> insteadOf) {
    super(NodeKind.TRAIT_PRECEDENCE, id, start, end);
    this.trait = trait;
    this.method = method;
    this.insteadOf = List.copyOf(insteadOf);
  }

  @Override
  public Name trait() {
    return trait;
  }

  @Override
  public Identifier method() {
    return method;
  }

  public List<Name> insteadOf() {
    return insteadOf;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(trait);
    action.accept(method);
    visitAll(insteadOf, action);
  }
}
