package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.YES;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.Precision;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Style;
import java.util.List;

/** One case of an enum. */
public final class EnumCaseType extends ClassBackedType {
  private final ClassHandle handle;
  private final String name;

  public EnumCaseType(ClassHandle handle, String name) {
    this.handle = handle;
    this.name = name;
  }

  @Override
  ClassHandle handle() {
    return handle;
  }

  @Override
  boolean isFinal() {
    return true;
  }

  @Override
  public boolean isUnit() {
    return true;
  }

  @Override
  public Verdict covers(BaseType other) {
    if (other instanceof EnumCaseType
        || !(other instanceof InstanceType)
        || other instanceof ClosureType) {
      return Verdict.of(equals(other));
    }
    Verdict holds = other.isSuperTypeOf(this);
    ClassInfo info = info();
    boolean onlyCase =
        holds.yes()
            && info != null
            && info.enumCaseNames().size() == 1
            && other.getEnumCases().size() == 1;
    return onlyCase ? Verdict.YES : holds.and(Verdict.MAYBE);
  }

  @Override
  public Trinary isEnum() {
    return YES;
  }

  @Override
  public Trinary isConstantValue() {
    return YES;
  }

  @Override
  public String enumCaseName() {
    return name;
  }

  @Override
  public List<Type> getEnumCases() {
    return List.of(this);
  }

  @Override
  public List<Type> getFiniteTypes() {
    return List.of(this);
  }

  @Override
  public Type generalize(Precision precision) {
    return Types.object(handle);
  }

  @Override
  public String print(Style style) {
    return displayName() + "::" + name;
  }

  @Override
  public int computeHash() {
    return 31 * handle.key().hashCode() + name.hashCode();
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof EnumCaseType that
        && name.equals(that.name)
        && handle.key().equals(that.handle.key());
  }
}
