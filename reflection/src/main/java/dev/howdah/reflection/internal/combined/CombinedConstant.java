package dev.howdah.reflection.internal.combined;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.ForwardingMember;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A constant of a union, which may be any of several. */
public final class CombinedConstant extends ForwardingMember<ClassConstantReflection>
    implements ClassConstantReflection {
  private final List<ClassConstantReflection> constants;

  private CombinedConstant(List<ClassConstantReflection> constants) {
    super(constants.get(0));
    this.constants = constants;
  }

  public static @Nullable ClassConstantReflection of(List<ClassConstantReflection> constants) {
    return constants.isEmpty()
        ? null
        : constants.size() == 1 ? constants.get(0) : new CombinedConstant(constants);
  }

  private @Nullable Type ofAll(Function<ClassConstantReflection, @Nullable Type> part) {
    return Combination.ANY_OF.type(constants, part);
  }

  private boolean all(Predicate<ClassConstantReflection> test) {
    return Combination.ANY_OF.holds(constants, test);
  }

  @Override
  public Type valueType() {
    return requireNonNull(ofAll(ClassConstantReflection::valueType));
  }

  @Override
  public @Nullable Expr initializer() {
    return null;
  }

  @Override
  public Type declaredType() {
    return requireNonNull(ofAll(ClassConstantReflection::declaredType));
  }

  @Override
  public @Nullable Type nativeType() {
    return ofAll(ClassConstantReflection::nativeType);
  }

  @Override
  public @Nullable Type phpDocType() {
    return ofAll(ClassConstantReflection::phpDocType);
  }

  @Override
  public @Nullable Type backingValueType() {
    return ofAll(ClassConstantReflection::backingValueType);
  }

  @Override
  public boolean isEnumCase() {
    return all(ClassConstantReflection::isEnumCase);
  }

  @Override
  public boolean isFinal() {
    return all(ClassConstantReflection::isFinal);
  }

  @Override
  public Visibility visibility() {
    return Combination.ANY_OF.visibility(constants);
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return all(constant -> constant.isAccessibleFrom(caller));
  }
}
