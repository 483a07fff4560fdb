package dev.howdah.php.ast;

/** {@code __LINE__} and its kin. */
public final class MagicConstant extends Expr {
  private final MagicConstantKind which;

  MagicConstant(int id, int start, int end, MagicConstantKind which) {
    super(NodeKind.MAGIC_CONSTANT, id, start, end);
    this.which = which;
  }

  public MagicConstantKind which() {
    return which;
  }
}
