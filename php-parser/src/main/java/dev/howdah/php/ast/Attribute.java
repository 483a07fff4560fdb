package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** One attribute of a {@code #[...]} group. */
public final class Attribute extends Node {
  private final Name name;
  private final List<Arg> args;

  Attribute(int id, int start, int end, Name name, List<Arg> args) {
    super(NodeKind.ATTRIBUTE, id, start, end);
    this.name = name;
    this.args = List.copyOf(args);
  }

  public Name name() {
    return name;
  }

  public List<Arg> args() {
    return args;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    action.accept(name);
    visitAll(args, action);
  }
}
