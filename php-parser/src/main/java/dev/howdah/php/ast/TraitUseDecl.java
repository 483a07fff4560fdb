package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** {@code use} in a class body. */
public final class TraitUseDecl extends Stmt {
  private final List<Name> traits;
  private final List<TraitAdaptation> adaptations;

  TraitUseDecl(
      int id,
      int start,
      int end,
      List<DocComment> docComments,
      List<Name> traits,
      List<TraitAdaptation> adaptations) {
    super(NodeKind.TRAIT_USE_DECL, id, start, end, docComments);
    this.traits = List.copyOf(traits);
    this.adaptations = List.copyOf(adaptations);
  }

  public List<Name> traits() {
    return traits;
  }

  public List<TraitAdaptation> adaptations() {
    return adaptations;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(traits, action);
    visitAll(adaptations, action);
  }
}
