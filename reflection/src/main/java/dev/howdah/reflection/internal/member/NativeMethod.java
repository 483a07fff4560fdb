package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.MemberBinding;
import dev.howdah.reflection.internal.binding.StaticUsage;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.Header;
import dev.howdah.reflection.internal.declaration.ParameterSummary;
import dev.howdah.reflection.internal.declaration.PropertySummary;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.source.DeclaredFunction;
import dev.howdah.reflection.internal.source.SignatureReader;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method in source. A trait's method may be known under another name and visibility. */
class NativeMethod extends NativeMember implements MethodReflection, StaticUsage {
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
    MemberTags tags = isConstructor() ? own.over(promotedTags()) : own;
    if (!isBuiltin()
        && origin.reflection().doc() instanceof DocBlock classDoc
        && classDoc.hasTag("@no-named-arguments")) {
      tags = tags.over(MemberTags.NO_NAMED_ARGUMENTS);
    }
    List<NativeMethod> ancestors = overriddenMethods();
    NativeMethod required = owner.members().abstractTraitMethod(name());
    if (required != null && !required.summary.header().site().equals(header.site())) {
      ancestors.add(required);
    }
    for (NativeMethod ancestor : ancestors) {
      if (isConstructor() && ancestor.isBuiltin() && !isBuiltin()) {
        continue;
      }
      MemberTags inherited =
          ancestor.declared.get().isOverloaded() ? MemberTags.NONE : ancestor.doc().tags();
      if (ancestor.isBuiltin() && !isBuiltin()) {
        inherited = inherited.over(typesLeftTo(ancestor));
      }
      if (!isConstructor()) {
        inherited = inherited.renamed(ancestor.summary.parameterNames(), summary.parameterNames());
      }
      tags = tags.inheriting(inherited.mapTypes(type -> inherit(type, ancestor)));
    }
    return tags;
  }

  /** A promoted parameter may have its type in a {@code @var} tag of its own. */
  private MemberTags promotedTags() {
    Map<String, Type> types = new LinkedHashMap<>();
    for (PropertySummary property : origin.summary().properties()) {
      DocComment comment = property.promoted() ? property.header().doc() : null;
      String name = property.header().name();
      Type type =
          comment == null
              ? null
              : new DocBlock(comment, doc().context(), TemplateOwner.ANONYMOUS)
                  .tags()
                  .varType(name);
      if (type != null) {
        types.put(name, type);
      }
    }
    return MemberTags.of(types, null);
  }

  /**
   * The declared types of one of PHP's own methods, which document the places where this one has
   * none.
   */
  private MemberTags typesLeftTo(NativeMethod builtin) {
    Map<String, Type> types = new LinkedHashMap<>();
    List<ParameterSummary> inherited = builtin.summary.parameters();
    for (int i = 0; i < inherited.size() && i < summary.parameters().size(); i++) {
      if (summary.parameters().get(i).type() == null && inherited.get(i).type() != null) {
        types.put(inherited.get(i).name(), builtin.resolveHint(inherited.get(i).type()));
      }
    }
    TypeHint returned = summary.returnType() == null ? builtin.summary.returnType() : null;
    return MemberTags.of(types, returned == null ? null : builtin.resolveHint(returned));
  }

  private List<NativeMethod> overriddenMethods() {
    return overridden(table -> table.findMethod(name()), NativeMethod.class);
  }

  @Override
  public boolean mentionsStatic() {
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
