package dev.howdah.reflection.internal.member;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Variable;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.MemberBinding;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.PropertySummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Parameter;
import dev.howdah.types.Precision;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A property in source, promoted or not. */
final class NativeProperty extends NativeMember implements PropertyReflection {
  final PropertySummary summary;
  private final Lazy<DocBlock> doc;
  private final Lazy<PropertyTypes> types;
  private final @Nullable MethodReflection getHook;
  private final @Nullable MethodReflection setHook;

  private record PropertyTypes(Type nativeType, @Nullable Type phpDocType, Type combined) {}

  NativeProperty(PropertySummary summary, MemberOwner owner, MemberOwner origin) {
    super(summary.header(), owner, origin);
    this.summary = summary;
    doc = owner.dependent().lazy(this::ownDoc, this::ownDoc);
    types =
        owner
            .dependent()
            .lazy(this::readTypes, () -> new PropertyTypes(Types.MIXED, null, Types.MIXED));
    FunctionSummary get = summary.getHook();
    FunctionSummary set = summary.setHook();
    getHook = get == null ? null : new HookMethod(get, this, true);
    setHook = set == null ? null : new HookMethod(set, this, false);
  }

  /** A promoted property's docblock stands within the constructor, and sees its templates. */
  private DocBlock ownDoc() {
    MethodReflection constructor = isPromoted() && header.doc() != null ? constructor() : null;
    if (constructor != null
        && constructor.doc() instanceof DocBlock outer
        && outer.templateCount() > 0) {
      return new DocBlock(
          header.doc(), outer.context(), TemplateOwner.ofMethod(declaringClass().name(), name()));
    }
    return readDoc(
        stub -> {
          PropertySummary stubbed = stub.findProperty(name());
          return stubbed == null ? null : stubbed.header();
        });
  }

  private PropertyTypes readTypes() {
    Type nativeType = resolveHint(summary.type());
    Type docType = doc().tags().varType(name());
    MethodReflection constructor = docType == null && isPromoted() ? constructor() : null;
    if (constructor != null) {
      docType = constructor.doc().paramTypes().get(name());
    }
    if (docType == null) {
      docType = inheritedType();
    }
    if (docType == null && owner.environment().infersPrivateProperties()) {
      docType = assignedType();
    }
    return new PropertyTypes(nativeType, docType, Types.declared(nativeType, docType));
  }

  /** The constructor that stands beside the property, even if the class overrides it. */
  private @Nullable MethodReflection constructor() {
    List<FunctionSummary> constructors = origin.summary().methodsNamed("__construct");
    return constructors.isEmpty()
        ? null
        : owner.members().declaredMethod(origin, constructors.get(0));
  }

  private @Nullable Type inheritedType() {
    for (NativeProperty ancestor :
        overridden(table -> table.findProperty(name()), NativeProperty.class)) {
      Type inherited = ancestor.phpDocType();
      if (inherited != null) {
        return inherit(inherited, ancestor);
      }
    }
    return null;
  }

  /** The general type of a parameter, a {@code new} or a constant that the constructor assigns. */
  private @Nullable Type assignedType() {
    Expr value = summary.assigned();
    Type type =
        value == null
            ? Types.MIXED
            : value instanceof Variable variable
                ? parameterType(variable)
                : owner.environment().evaluate(value, constantScope());
    if (type.isMixed() && type.asTemplate() == null) {
      return null;
    }
    return type.isIterableAtLeastOnce().no() && type.isArray().yes()
        ? Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED)
        : type.generalize(Precision.LESS_SPECIFIC);
  }

  private Type parameterType(Variable variable) {
    for (Parameter parameter : requireNonNull(constructor()).signature().parameters()) {
      if (parameter.name().equals(variable.name())) {
        return parameter.isVariadic()
            ? Types.array(Types.MIXED, parameter.type())
            : parameter.type();
      }
    }
    return Types.MIXED;
  }

  @Override
  public DocBlock doc() {
    return doc.get();
  }

  @Override
  public Type readableType() {
    return types.get().combined();
  }

  @Override
  public Type nativeType() {
    return types.get().nativeType();
  }

  @Override
  public boolean hasNativeType() {
    return summary.type() != null;
  }

  @Override
  public @Nullable Type phpDocType() {
    return types.get().phpDocType();
  }

  @Override
  public Type writableType() {
    MethodReflection hook = setHook();
    return hook == null ? readableType() : hook.signature().parameters().get(0).type();
  }

  @Override
  public boolean isReadable() {
    return !isVirtual() || getHook() != null;
  }

  @Override
  public boolean isWritable() {
    return !isVirtual() || setHook() != null;
  }

  @Override
  public Visibility writeVisibility() {
    Modifiers modifiers = header.modifiers();
    if (modifiers.isPrivateSet() || isPrivate()) {
      return Visibility.PRIVATE;
    }
    boolean impliedByReadOnly =
        isReadOnly()
            && !modifiers.hasSetVisibility()
            && owner.environment().provider().phpVersion() >= 80400;
    return modifiers.isProtectedSet() || impliedByReadOnly ? Visibility.PROTECTED : visibility();
  }

  @Override
  public boolean isWritableFrom(@Nullable ClassReflection caller) {
    return Access.allows(writeVisibility(), declaringClass(), caller);
  }

  @Override
  public boolean isFinalByKeyword() {
    return super.isFinalByKeyword() || (header.modifiers().isPrivateSet() && !isPrivate());
  }

  @Override
  public boolean isReadOnly() {
    return header.modifiers().isReadOnly() || declaringClass().isReadOnly();
  }

  @Override
  public boolean isReadOnlyByPhpDoc() {
    if (doc().isReadOnly()) {
      return true;
    }
    for (ClassReflection type = declaringClass(); type != null; type = type.parent()) {
      if (type.doc().isImmutable() || type.doc().isReadOnly()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean allowsPrivateMutation() {
    return doc().hasFlag("allow-private-mutation")
        || doc().hasFlag("readonly-allow-private-mutation");
  }

  @Override
  public boolean isPromoted() {
    return summary.promoted();
  }

  @Override
  public boolean isAbstract() {
    return header.modifiers().isAbstract() || origin.reflection().isInterface();
  }

  @Override
  public boolean hasDefaultValue() {
    return summary.start() == PropertySummary.Start.DEFAULT_VALUE;
  }

  /** A property that redeclares a stored one keeps the storage. */
  @Override
  public boolean isVirtual() {
    if (!summary.virtual()) {
      return false;
    }
    PropertyReflection inherited = parentProperty();
    return inherited == null || inherited.isVirtual();
  }

  @Override
  public @Nullable MethodReflection getHook() {
    return getHook != null ? getHook : inheritedHook(PropertyReflection::getHook);
  }

  @Override
  public @Nullable MethodReflection setHook() {
    return setHook != null ? setHook : inheritedHook(PropertyReflection::setHook);
  }

  private @Nullable MethodReflection inheritedHook(
      Function<PropertyReflection, @Nullable MethodReflection> which) {
    PropertyReflection inherited = parentProperty();
    MethodReflection hook = inherited == null ? null : which.apply(inherited);
    return hook == null || hook.isAbstract()
        ? null
        : MemberBinding.of(declaringClass(), hook.declaringClass(), null).bind(hook);
  }

  private @Nullable PropertyReflection parentProperty() {
    MemberOwner parent = owner.parentOwner();
    PropertyReflection inherited = parent == null ? null : parent.members().findProperty(name());
    return inherited == null || inherited.isPrivate() ? null : inherited;
  }

  @Override
  public boolean canChangeTypeAfterAssignment() {
    return !isVirtual() && getHook() == null && setHook() == null;
  }
}
