package dev.howdah.reflection.internal.synthetic;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.types.TemplateOwner;
import org.jspecify.annotations.Nullable;

/** A public member that has no declaration in source. */
abstract class SyntheticMember implements MemberReflection {
  private final ClassReflection owner;
  private final String name;
  private final boolean isStatic;
  private final Provenance provenance;

  SyntheticMember(ClassReflection owner, String name, boolean isStatic, Provenance provenance) {
    this.owner = owner;
    this.name = name;
    this.isStatic = isStatic;
    this.provenance = provenance;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Location location() {
    return null;
  }

  @Override
  public boolean isBuiltin() {
    return provenance == Provenance.PHP;
  }

  @Override
  public boolean isDeprecated() {
    return false;
  }

  @Override
  public boolean isInternal() {
    return false;
  }

  @Override
  public ResolvedDoc doc() {
    return new DocBlock(null, (DocContext) owner.docScope(), TemplateOwner.ANONYMOUS);
  }

  @Override
  public boolean hasAttribute(String className) {
    return false;
  }

  @Override
  public ClassReflection declaringClass() {
    return owner;
  }

  @Override
  public @Nullable ClassReflection declaringTrait() {
    return null;
  }

  @Override
  public Visibility visibility() {
    return Visibility.PUBLIC;
  }

  @Override
  public boolean isStatic() {
    return isStatic;
  }

  @Override
  public boolean isNative() {
    return provenance == Provenance.PHP;
  }

  @Override
  public boolean isFinal() {
    return false;
  }

  @Override
  public boolean isFinalByKeyword() {
    return false;
  }

  @Override
  public boolean isAccessibleFrom(@Nullable ClassReflection caller) {
    return true;
  }
}
