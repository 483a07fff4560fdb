package dev.howdah.types.internal;

import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.union;

import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code object}, less an optional subtracted type. */
public final class AnyObjectType extends InstanceType {
  private final @Nullable Type subtracted;

  public AnyObjectType(@Nullable Type subtracted) {
    this.subtracted = subtracted;
  }

  @Override
  Verdict covers(BaseType other) {
    return other instanceof InstanceType ? Subtractions.spares(subtracted, other) : Verdict.NO;
  }

  @Override
  Verdict takes(BaseType other, boolean strictTypes) {
    return Verdict.of(other instanceof InstanceType);
  }

  @Override
  Type without(BaseType other) {
    return other.isObject().yes()
        ? withSubtraction(subtracted == null ? other : union(subtracted, other))
        : this;
  }

  @Override
  Type withSubtraction(@Nullable Type type) {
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
  String print(Style style) {
    return "object" + style.subtraction(subtracted);
  }

  @Override
  int computeHash() {
    return 191 + Objects.hashCode(subtracted);
  }

  @Override
  boolean sameAs(BaseType other) {
    return Objects.equals(subtracted, other.getSubtractedType());
  }
}
