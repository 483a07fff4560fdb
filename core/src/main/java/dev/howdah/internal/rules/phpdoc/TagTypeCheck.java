package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ReferencedClassCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.declared.TypeArgumentCheck;
import dev.howdah.internal.rules.support.declared.TypeParts;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verdict;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The checks that the type of a tag gets wherever it stands. */
final class TagTypeCheck {
  private final ReferencedClassCheck classes;
  private final @Nullable MissingTypeCheck missing;

  TagTypeCheck(RuleContext context) {
    classes = new ReferencedClassCheck(context);
    missing = context.flag("checkMissingTypehints") ? new MissingTypeCheck(context) : null;
  }

  /** What the checks can report for a family of identifiers such as {@code mixin}. */
  static RuleMetadata metadata(int level, String family, String... more) {
    return RuleMetadata.level(level, more)
        .and(ReferencedClassCheck.identifiers(family + ".trait", family + ".unresolvableType"))
        .and(TypeArgumentCheck.IDENTIFIERS)
        .and(MissingTypeCheck.IDENTIFIERS);
  }

  /** What the type leaves out; null when nothing is, or the level does not ask. */
  MissingTypeCheck.@Nullable Gaps gaps(Type type) {
    return missing == null ? null : missing.find(type);
  }

  /** Checks that the type means something, that its classes exist, and their type arguments. */
  void check(Type type, Node node, String family, Supplier<String> place, Complaints complaints) {
    Supplier<String> title = () -> Wording.capitalize(place.get());
    classes.checkInTag(type, node, family + ".trait", title, complaints);
    reportsUnresolvable(type, family, title, complaints);
    TypeArgumentCheck.check(type, place, complaints);
  }

  static boolean reportsUnresolvable(
      Type type, String family, Supplier<String> place, Complaints complaints) {
    boolean unresolvable = TypeParts.isUnresolvable(type);
    if (unresolvable) {
      complaints.add(family + ".unresolvableType", place.get() + " contains unresolvable type.");
    }
    return unresolvable;
  }

  /** Reports a PHPDoc type that is not within the native one beside it. */
  static void checkAgainstNative(
      Type documented,
      Type nativeType,
      String family,
      Supplier<String> place,
      Complaints complaints) {
    Verdict verdict = nativeType.isSuperTypeOf(documented);
    if (!verdict.yes()) {
      complaints.add(
          family + ".phpDocType",
          place.get()
              + " with type "
              + Naming.type(documented)
              + (verdict.no() ? " is incompatible with" : " is not subtype of")
              + " native type "
              + Naming.type(nativeType)
              + ".");
    }
  }

  /**
   * The tags that a function's docblock states itself; null for a closure, and where it has none.
   */
  static @Nullable ResolvedDoc ownDoc(InFunction declaration, Scope scope, String marker) {
    DocComment comment = declaration.function().docComment();
    Invokable function = declaration.reflection();
    return comment == null || function == null || !comment.text().contains(marker)
        ? null
        : scope.getReflectionProvider().resolveDoc(comment, function.docScope());
  }
}
