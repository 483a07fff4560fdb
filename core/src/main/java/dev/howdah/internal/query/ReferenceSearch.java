package dev.howdah.internal.query;

import dev.howdah.SourceLocation;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.snapshot.SourceFile;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.MemberReflection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Finds the uses of one class, function, constant or member. */
final class ReferenceSearch {
  private final Declared target;
  private final String identity;
  private final String shortName;

  ReferenceSearch(Declared target) {
    this.target = target;
    identity = identityOf(target);
    shortName = QualifiedNames.lastPart(target.name());
  }

  /** A trait's member is one symbol in all the classes that use it. */
  private static String identityOf(Declared declared) {
    String owner =
        declared instanceof MemberReflection member
            ? Objects.requireNonNullElse(member.declaringTrait(), member.declaringClass()).name()
            : "";
    return DescribedSymbol.kindOf(declared) + " " + owner + " " + declared.name();
  }

  /** A file that imports the symbol under another name still spells its own once. */
  boolean mayOccurIn(SourceFile file) {
    return file.mentions(shortName);
  }

  List<SourceLocation> in(FileView view) {
    List<SourceLocation> found = new ArrayList<>();
    Trees.walk(
        view.syntax(),
        node -> {
          if (isCandidate(node) && means(view, view.around(node.start()))) {
            found.add(view.locate(node.start(), node.end()));
          }
          return true;
        });
    if (target instanceof ClassReflection) {
      for (DocName name : DocName.in(view.syntax())) {
        if (name.resolved().equals(target.name())) {
          found.add(view.locate(name.start(), name.end()));
        }
      }
    }
    found.sort(Comparator.comparingInt(location -> location.range().startOffset()));
    return found;
  }

  private boolean isCandidate(Node node) {
    if (target instanceof MemberReflection) {
      return node instanceof Identifier identifier && identifier.name().equalsIgnoreCase(shortName);
    }
    return node instanceof Name name
        && !name.isSpecial()
        && name.resolved()
            .regionMatches(
                true,
                name.resolved().length() - shortName.length(),
                shortName,
                0,
                shortName.length());
  }

  private boolean means(FileView view, List<Node> path) {
    if (path.get(0) instanceof Identifier && MemberAccess.of(path.get(1)) == null) {
      return false;
    }
    return NameMeanings.of(view, path).stream()
        .anyMatch(meaning -> identityOf(meaning).equals(identity));
  }
}
