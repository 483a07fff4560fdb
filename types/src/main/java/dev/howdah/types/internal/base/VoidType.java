package dev.howdah.types.internal.base;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.NULL;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;

/** The result of a function that returns nothing. */
public final class VoidType extends LeafType {
  @Override
  public Verdict covers(BaseType other) {
    return Verdict.of(other instanceof VoidType);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return Verdict.of(other instanceof VoidType || other.isNull().yes());
  }

  @Override
  public Trinary isVoid() {
    return YES;
  }

  @Override
  public Type toBoolean() {
    return FALSE;
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return NULL;
  }

  @Override
  public String print(Style style) {
    return "void";
  }

  @Override
  public int computeHash() {
    return 113;
  }

  @Override
  public boolean sameAs(BaseType other) {
    return true;
  }
}
