package dev.howdah.types.internal.object;

import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Exclusions;
import dev.howdah.types.internal.base.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code object}, less an optional subtracted type. */
public final class AnyObjectType extends InstanceType {
  private final @Nullable Type subtracted;

  public AnyObjectType(@Nullable Type subtracted) {
    this.subtracted = subtracted;
  }

  @Override
  public Verdict covers(BaseType other) {
    return other instanceof InstanceType ? Exclusions.spares(subtracted, other) : Verdict.NO;
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return Verdict.of(other instanceof InstanceType);
  }

  @Override
  public Type without(BaseType other) {
    return other.isObject().yes()
        ? withSubtraction(subtracted == null ? other : union(subtracted, other))
        : this;
  }

  @Override
  public Type withSubtraction(@Nullable Type type) {
    return new AnyObjectType(type);
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return subtracted;
  }

  @Override
  public Type getTemplateType(String ancestorClass, String templateName) {
    return MIXED;
  }

  @Override
  public String print(Style style) {
    return "object" + style.subtraction(subtracted);
  }

  @Override
  public int computeHash() {
    return 191 + Objects.hashCode(subtracted);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return Objects.equals(subtracted, other.getSubtractedType());
  }
}
