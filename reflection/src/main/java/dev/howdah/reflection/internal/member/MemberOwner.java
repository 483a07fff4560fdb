package dev.howdah.reflection.internal.member;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.source.SourceEnvironment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class as its members see it. */
public interface MemberOwner {
  SourceEnvironment environment();

  Dependent dependent();

  /** The class in terms of its own templates. */
  ClassReflection reflection();

  ClassSummary summary();

  /** The stubs that are laid over it, the strongest first. */
  List<ClassSummary> stubs();

  MemberTable members();

  @Nullable MemberOwner parentOwner();

  /** All its interfaces, inherited ones too. */
  List<? extends MemberOwner> interfaceOwners();

  /** The traits that it uses directly. */
  List<? extends MemberOwner> traitOwners();

  /**
   * What the docblocks of members can refer to; {@code origin} is this class or the trait that
   * holds them.
   */
  DocContext memberContext(MemberOwner origin);
}
