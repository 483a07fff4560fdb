package dev.howdah.php.ast;

/** A name that no namespace affects, such as that of a member or a label. */
public final class Identifier extends Node {
  private final String name;

  Identifier(int id, int start, int end, String name) {
    super(NodeKind.IDENTIFIER, id, start, end);
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
