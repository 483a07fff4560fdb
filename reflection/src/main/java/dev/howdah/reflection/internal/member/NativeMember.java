package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.MemberBinding;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.Header;
import dev.howdah.reflection.internal.declaration.Qualified;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.reflection.internal.source.ConstantScope;
import dev.howdah.reflection.internal.source.SourceDeclaration;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A member in source, as a member of the class that declares it or uses the trait which does. */
abstract class NativeMember extends SourceDeclaration implements MemberReflection {
  final MemberOwner owner;

  /** The class or trait in whose body it stands. */
  final MemberOwner origin;

  NativeMember(Header header, MemberOwner owner, MemberOwner origin) {
    super(header);
    this.owner = owner;
    this.origin = origin;
  }

  @Override
  public ClassReflection declaringClass() {
    return owner.reflection();
  }

  @Override
  public @Nullable ClassReflection declaringTrait() {
    return origin.equals(owner)
        ? null
        : owner.reflection().findAncestor(origin.reflection().name());
  }

  @Override
  public Visibility visibility() {
    return Access.visibility(header.modifiers());
  }

  @Override
  public boolean isStatic() {
    return header.modifiers().isStatic();
  }

  @Override
  public boolean isNative() {
    return true;
  }

  @Override
  public boolean isFinal() {
    return isFinalByKeyword() || doc().isFinal();
  }

  @Override
  public boolean isFinalByKeyword() {
    return header.modifiers().isFinal();
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return Access.allows(visibility(), declaringClass(), caller);
  }

  /** Its own docblock, or the stub's that stands in for it. */
  final DocBlock readDoc(Function<ClassSummary, @Nullable Header> inStub) {
    DocComment comment = header.doc();
    for (ClassSummary stub : origin.stubs()) {
      Header stubbed = inStub.apply(stub);
      if (stubbed != null && stubbed.doc() != null) {
        comment = stubbed.doc();
        break;
      }
    }
    return new DocBlock(
        comment,
        owner.memberContext(origin),
        TemplateOwner.ofMethod(declaringClass().name(), name()));
  }

  /** The members of the parent and the interfaces that this one overrides, the nearest first. */
  final <M extends NativeMember> List<M> overridden(
      Function<MemberTable, @Nullable MemberReflection> lookup, Class<M> kind) {
    List<M> found = new ArrayList<>(2);
    MemberOwner parent = owner.parentOwner();
    MemberReflection inherited = parent == null ? null : lookup.apply(parent.members());
    if (inherited != null && kind.isInstance(inherited) && !inherited.isPrivate()) {
      found.add(kind.cast(inherited));
    }
    for (MemberOwner contract : owner.interfaceOwners()) {
      MemberReflection member = lookup.apply(contract.members());
      if (member instanceof NativeMember declared
          && declared.owner.equals(contract)
          && !found.contains(declared)) {
        found.add(kind.cast(member));
      }
    }
    return found;
  }

  /** Restates a type from an ancestor's member in terms of this member's class. */
  final Type inherit(Type type, NativeMember ancestor) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Type substituted =
        MemberBinding.of(declaringClass(), ancestor.declaringClass(), null).apply(type);
    return Substitutions.rebaseStatic(substituted, NativeTypes.withOwnTemplates(declaringClass()));
  }

  final Type resolveHint(@Nullable TypeHint hint) {
    return NativeTypes.resolve(hint, declaringClass(), owner.environment().provider());
  }

  final ConstantScope constantScope() {
    String written = origin.reflection().name();
    return new ConstantScope(
        declaringClass(),
        origin.reflection().isTrait() ? written : null,
        null,
        Qualified.namespaceOf(written));
  }
}
