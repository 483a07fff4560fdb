package dev.howdah.php.ast;

import java.util.function.Consumer;

/** One constant of a {@link ConstStmt} or a {@link ClassConstDecl}. */
public final class ConstItem extends Node {
  private final Identifier name;
  private final String qualifiedName;
  private final Expr value;

  ConstItem(int id, int start, int end, Identifier name, String qualifiedName, Expr value) {
    super(NodeKind.CONST_ITEM, id, start, end);
    this.name = name;
    this.qualifiedName = qualifiedName;
    this.value = value;
  }

  public Identifier name() {
    return name;
  }

  /** With the namespace for a global constant, and the bare name for a class constant. */
  public String qualifiedName() {
    return qualifiedName;
  }

  public Expr value() {
    return value;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
    action.accept(value);
  }
}
