package dev.howdah.types.internal.scalar;

import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.internal.array.ShapeDraft;
import dev.howdah.types.internal.base.LeafType;
import java.util.List;

/** What null, booleans, numbers and strings have in common. A constant among them is a unit. */
public abstract class ScalarType extends LeafType {
  @Override
  public Trinary isScalar() {
    return YES;
  }

  @Override
  public Trinary isConstantValue() {
    return Trinary.of(isUnit());
  }

  @Override
  public Trinary isConstantScalarValue() {
    return Trinary.of(isUnit());
  }

  @Override
  public List<Type> getConstantScalarTypes() {
    return isUnit() ? List.of(this) : List.of();
  }

  @Override
  public List<Type> getFiniteTypes() {
    return getConstantScalarTypes();
  }

  @Override
  public Type toArray() {
    return ShapeDraft.listOf(List.of(this));
  }

  @Override
  public Type toCoercedArgumentType(boolean strictTypes) {
    return strictTypes ? this : union(this, toInteger(), toFloat(), toStringType(), toBoolean());
  }
}
