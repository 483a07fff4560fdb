package dev.howdah.types.internal;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import java.util.List;

/** A handle such as an open file. */
public final class ResourceType extends LeafType {
  @Override
  Verdict covers(BaseType other) {
    return Verdict.of(other instanceof ResourceType);
  }

  @Override
  public Trinary isResource() {
    return YES;
  }

  @Override
  public Type toBoolean() {
    return TRUE;
  }

  @Override
  public Type toInteger() {
    return INT;
  }

  @Override
  public Type toFloat() {
    return FLOAT;
  }

  @Override
  public Type toStringType() {
    return STRING;
  }

  @Override
  public Type toArray() {
    return ShapeDraft.listOf(List.of(this));
  }

  @Override
  String print(Style style) {
    return "resource";
  }

  @Override
  int computeHash() {
    return 127;
  }

  @Override
  boolean sameAs(BaseType other) {
    return true;
  }
}
