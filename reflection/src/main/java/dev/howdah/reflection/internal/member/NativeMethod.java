package dev.howdah.reflection.internal.member;

import dev.howdah.php.Ascii;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.Header;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method in source. A trait's method may be known under another name and visibility. */
class NativeMethod extends NativeMember implements MethodReflection {
  final FunctionSummary summary;
  private final Lazy<DeclaredFunction> declared;
  private final Lazy<Boolean> mentionsStatic;

  NativeMethod(FunctionSummary summary, Header header, MemberOwner owner, MemberOwner origin) {
    super(header, owner, origin);
    this.summary = summary;
    declared = owner.dependent().lazy(this::declare, this::declare);
    mentionsStatic = owner.dependent().lazy(() -> MemberBinding.mentionsStatic(this), () -> true);
  }

  /** The same method as a member of a class that uses its trait. */
  NativeMethod importedInto(MemberOwner user, String name, Modifiers changes) {
    Modifiers modifiers = header.modifiers().with(changes);
    if (changes.hasVisibility()) {
      modifiers = changes;
      for (Modifiers kept : List.of(Modifiers.STATIC, Modifiers.ABSTRACT, Modifiers.FINAL)) {
        if (header.modifiers().contains(kept)) {
          modifiers = modifiers.with(kept);
        }
      }
    }
    return new NativeMethod(
        summary,
        new Header(name, header.site(), modifiers, header.doc(), header.attributes()),
        user,
        origin);
  }

  private DeclaredFunction declare() {
    List<FunctionSummary> stubs = List.of();
    for (ClassSummary stub : origin.stubs()) {
      if (stubs.isEmpty()) {
        stubs = stub.methodsNamed(summary.header().name());
      }
    }
    return new DeclaredFunction(
        summary,
        stubs,
        owner.memberContext(origin),
        TemplateOwner.ofMethod(declaringClass().name(), name()),
        new SignatureReader(
            owner.environment(), constantScope().inFunction(summary.header().name())),
        owner.dependent(),
        this::completeTags);
  }

  /**
   * Fills the gaps from what it overrides. A constructor's parameters match by name, and all others
   * by position.
   */
  MemberTags completeTags(MemberTags own) {
    MemberTags tags = own;
    List<NativeMethod> ancestors = overriddenMethods();
    NativeMethod required = owner.members().abstractTraitMethod(name());
    if (required != null && !required.summary.header().site().equals(header.site())) {
      ancestors.add(required);
    }
    for (NativeMethod ancestor : ancestors) {
      if (ancestor.declared.get().isOverloaded()
          || (isConstructor() && ancestor.isBuiltin() && !isBuiltin())) {
        continue;
      }
      MemberTags inherited = ancestor.doc().tags();
      if (!isConstructor()) {
        inherited = inherited.renamed(ancestor.summary.parameterNames(), summary.parameterNames());
      }
      tags = tags.inheriting(inherited.mapTypes(type -> inherit(type, ancestor)));
    }
    return tags;
  }

  private List<NativeMethod> overriddenMethods() {
    return overridden(table -> table.findMethod(name()), NativeMethod.class);
  }

  boolean mentionsStatic() {
    return mentionsStatic.get();
  }

  @Override
  public DocBlock doc() {
    return declared.get().doc();
  }

  @Override
  public List<Signature> variants() {
    return declared.get().variants();
  }

  @Override
  public List<String> parameterNames() {
    return summary.parameterNames();
  }

  @Override
  public Trinary hasSideEffects() {
    return SignatureReader.sideEffects(signature(), isConstructor());
  }

  @Override
  public boolean returnsByReference() {
    return summary.returnsByReference();
  }

  @Override
  public DocScope docScope() {
    return doc().context();
  }

  @Override
  public boolean isAbstract() {
    return header.modifiers().isAbstract() || origin.reflection().isInterface();
  }

  @Override
  public @Nullable Type selfOutType() {
    return doc().selfOutType();
  }

  @Override
  public boolean isConstructor() {
    return Ascii.equalsLower(name(), "__construct") || equals(owner.members().constructor());
  }

  @Override
  public boolean isDeprecated() {
    if (super.isDeprecated()) {
      return true;
    }
    if (doc().hasTag("@not-deprecated")) {
      return false;
    }
    for (NativeMethod ancestor : overriddenMethods()) {
      if (ancestor.isDeprecated()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return super.isAccessibleFrom(caller)
        || (visibility() == Visibility.PROTECTED
            && Access.allows(Visibility.PROTECTED, prototype().declaringClass(), caller));
  }

  @Override
  public MethodReflection prototype() {
    NativeMethod topmost = topmost();
    return MemberBinding.of(declaringClass(), topmost.declaringClass(), null).bind(topmost);
  }

  private NativeMethod topmost() {
    List<NativeMethod> ancestors = overriddenMethods();
    if (ancestors.isEmpty()) {
      return this;
    }
    NativeMethod topmost = ancestors.get(ancestors.size() - 1).topmost();
    return isConstructor() && !topmost.isAbstract() ? this : topmost;
  }

  @Override
  public @Nullable Type tentativeReturnType() {
    return declared.get().hasTentativeReturnType() ? resolveHint(summary.returnType()) : null;
  }
}
