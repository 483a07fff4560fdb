package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A class constant or an enum case. */
final class NativeConstant extends NativeMember implements ClassConstantReflection {
  final ConstantSummary summary;
  private final Lazy<DocBlock> doc;
  private final Lazy<Type> value;
  private final Lazy<Optional<Type>> docType;

  NativeConstant(ConstantSummary summary, MemberOwner owner, MemberOwner origin) {
    super(summary.header(), owner, origin);
    this.summary = summary;
    doc = owner.dependent().lazy(this::ownDoc, this::ownDoc);
    value = owner.dependent().lazy(this::evaluate, () -> Types.MIXED);
    docType = owner.dependent().lazy(this::readDocType, Optional::empty);
  }

  private DocBlock ownDoc() {
    return readDoc(
        stub -> {
          ConstantSummary stubbed = stub.findConstant(name());
          return stubbed == null ? null : stubbed.header();
        });
  }

  private Type evaluate() {
    Expr initialiser = summary.value();
    Type type =
        initialiser == null
            ? Types.MIXED
            : owner.environment().evaluate(initialiser, constantScope());
    Type nativeType = resolveHint(summary.type());
    if (type.isMixed()) {
      return Types.declared(nativeType, phpDocType());
    }
    return nativeType.isFloat().yes() && type.isInteger().yes() ? type.toFloat() : type;
  }

  private Optional<Type> readDocType() {
    Type own = doc().tags().varType(name());
    if (own != null) {
      return Optional.of(own);
    }
    for (NativeConstant ancestor :
        overridden(table -> table.findConstant(name()), NativeConstant.class)) {
      Type inherited = ancestor.phpDocType();
      if (inherited != null) {
        Type type = inherit(inherited, ancestor);
        return resolveHint(summary.type()).isSuperTypeOf(type).yes()
            ? Optional.of(type)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  @Override
  public DocBlock doc() {
    return doc.get();
  }

  @Override
  public boolean isStatic() {
    return true;
  }

  @Override
  public boolean isEnumCase() {
    return summary.enumCase();
  }

  @Override
  public Type valueType() {
    return isEnumCase() ? Types.enumCase(declaringClass().handle(), name()) : value.get();
  }

  @Override
  public @Nullable Expr initializer() {
    return summary.value();
  }

  @Override
  public @Nullable Type backingValueType() {
    return isEnumCase() && summary.value() != null ? value.get() : null;
  }

  @Override
  public @Nullable Type nativeType() {
    return summary.type() == null ? null : resolveHint(summary.type());
  }

  @Override
  public @Nullable Type phpDocType() {
    return docType.get().orElse(null);
  }

  @Override
  public Type declaredType() {
    Type written = phpDocType();
    return isEnumCase() || (written == null && summary.type() == null)
        ? valueType()
        : Types.declared(resolveHint(summary.type()), written);
  }
}
