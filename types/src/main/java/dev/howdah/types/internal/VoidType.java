package dev.howdah.types.internal;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.FALSE;
import static dev.howdah.types.Types.NULL;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;

/** The result of a function that returns nothing. */
public final class VoidType extends LeafType {
  @Override
  Verdict covers(BaseType other) {
    return Verdict.of(other instanceof VoidType);
  }

  @Override
  Verdict takes(BaseType other, boolean strictTypes) {
    return Verdict.of(other instanceof VoidType || other instanceof NullType);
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
  String print(Style style) {
    return "void";
  }

  @Override
  int computeHash() {
    return 113;
  }

  @Override
  boolean sameAs(BaseType other) {
    return true;
  }
}
