package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.ParameterSummary;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A property hook, which takes the types that it does not state from its property. */
final class HookMethod extends NativeMethod {
  private final NativeProperty property;
  private final boolean getter;
  private final Lazy<List<Signature>> variants;

  HookMethod(FunctionSummary hook, NativeProperty property, boolean getter) {
    super(
        complete(hook, property.summary.type(), getter),
        hook.header(),
        property.owner,
        property.origin);
    this.property = property;
    this.getter = getter;
    variants = owner.dependent().lazy(this::readVariants, () -> List.of(Signature.UNKNOWN));
  }

  private static FunctionSummary complete(
      FunctionSummary hook, @Nullable TypeHint type, boolean getter) {
    List<ParameterSummary> parameters =
        !getter && hook.parameters().isEmpty()
            ? List.of(new ParameterSummary("value", type, false, false, null))
            : hook.parameters();
    return new FunctionSummary(
        hook.header(),
        parameters,
        getter ? type : null,
        hook.returnsByReference(),
        hook.hasBody(),
        false);
  }

  @Override
  MemberTags completeTags(MemberTags own) {
    Type type = property.phpDocType();
    if (type == null) {
      return own;
    }
    if (getter) {
      return own.over(MemberTags.of(Map.of(), type));
    }
    ParameterSummary value = summary.parameters().get(0);
    return resolveHint(value.type()).equals(property.nativeType())
        ? own.over(MemberTags.of(Map.of(value.name(), type), null))
        : own;
  }

  private List<Signature> readVariants() {
    Signature signature = super.variants().get(0);
    return List.of(
        getter
            ? signature
            : signature.toBuilder().returnType(Types.VOID).nativeReturnType(Types.VOID).build());
  }

  @Override
  public List<Signature> variants() {
    return variants.get();
  }

  @Override
  public boolean isAbstract() {
    return !summary.hasBody();
  }

  @Override
  public Visibility visibility() {
    return property.visibility();
  }
}
