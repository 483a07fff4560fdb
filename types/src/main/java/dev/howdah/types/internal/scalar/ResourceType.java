package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.ShapeDraft;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.LeafType;
import dev.howdah.types.internal.base.Style;
import java.util.List;

/** A handle such as an open file. */
public final class ResourceType extends LeafType {
  @Override
  public Verdict covers(BaseType other) {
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
  public String print(Style style) {
    return "resource";
  }

  @Override
  public int computeHash() {
    return 127;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return true;
  }
}
