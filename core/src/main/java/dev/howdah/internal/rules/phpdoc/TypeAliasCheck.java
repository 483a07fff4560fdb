package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.InvalidTypeNode;
import dev.howdah.phpdoc.ast.TypeAliasImportTag;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The type aliases that a class defines or imports have free names and a meaning. */
final class TypeAliasCheck implements ClassDocCheck {
  private static final String DUPLICATE = "typeAlias.duplicate";
  private static final Set<String> RELATIVE_CLASSES = Set.of("self", "static", "parent");

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\w\\\\:-]+");

  private final TagTypeCheck types;
  private final ReflectionProvider reflection;
  private final Set<String> globalAliases;

  TypeAliasCheck(TagTypeCheck types, RuleContext context) {
    this.types = types;
    reflection = context.reflection();
    globalAliases = Set.copyOf(context.config().strings("typeAliases"));
  }

  @Override
  public RuleMetadata metadata() {
    return TagTypeCheck.metadata(
        0,
        "typeAlias",
        DUPLICATE,
        "typeAlias.notFound",
        "typeAlias.invalidName",
        "typeAlias.circular",
        "typeAlias.invalidType");
  }

  @Override
  public String marker() {
    return "-type";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    Set<String> imported = new HashSet<>();
    for (TypeAliasImportTag tag : doc.doc().syntax().typeAliasImportTags()) {
      checkImport(tag, doc, imported, complaints);
    }
    doc.doc()
        .typeAliases()
        .forEach(
            (name, type) -> {
              if (imported.contains(name)) {
                complaints.add(
                    DUPLICATE,
                    "Type alias " + name + " overwrites an imported type alias of the same name.");
              } else if (isFree(name, doc, complaints)) {
                checkAlias(name, type, doc, complaints);
              }
            });
  }

  @Override
  public void checkUse(ClassDoc doc, Complaints complaints) {
    doc.doc()
        .typeAliases()
        .forEach(
            (name, type) -> {
              if (!type.anyPart(Type::isError)) {
                types.check(type, doc.node(), "typeAlias", () -> "type alias " + name, complaints);
              }
            });
  }

  private void checkImport(
      TypeAliasImportTag tag, ClassDoc doc, Set<String> imported, Complaints complaints) {
    String alias = tag.importedAlias();
    String name = Objects.requireNonNullElse(tag.importedAs(), alias);
    String className = doc.comment().nameContext().resolveClass(tag.importedFrom().name());
    ClassReflection source = reflection.findClass(className);
    if (source == null) {
      complaints.add(
          "class.notFound",
          "Cannot import type alias " + alias + ": class " + className + " does not exist.");
    } else if (!source.docScope().hasTypeAlias(alias)) {
      complaints.add(
          "typeAlias.notFound",
          "Cannot import type alias "
              + alias
              + ": type alias does not exist in "
              + className
              + ".");
    } else if (tag.importedAs() != null && isKeyword(name)) {
      complaints.add(
          "typeAlias.invalidName",
          "Imported type alias " + alias + " has an invalid name: " + name + ".");
    } else if (isFree(name, doc, complaints)) {
      imported.add(name);
    }
  }

  private boolean isFree(String name, ClassDoc doc, Complaints complaints) {
    ClassReflection taken = reflection.findClass(doc.comment().nameContext().resolveClass(name));
    if (taken != null) {
      complaints.add(
          DUPLICATE,
          "Type alias "
              + name
              + " already exists as "
              + Naming.kindWithArticle(taken.kind())
              + " in scope of "
              + doc.type().name()
              + ".");
    } else if (globalAliases.contains(name)) {
      complaints.add(DUPLICATE, "Type alias " + name + " already exists as a global type alias.");
    }
    return taken == null && !globalAliases.contains(name);
  }

  private void checkAlias(String name, Type type, ClassDoc doc, Complaints complaints) {
    if (isKeyword(name)) {
      complaints.add("typeAlias.invalidName", "Type alias has an invalid name: " + name + ".");
    } else if (!type.anyPart(Type::isError)) {
      MissingTypeCheck.Gaps gaps = types.gaps(type);
      if (gaps != null) {
        gaps.reportWith(doc.title() + " has type alias " + name, complaints);
      }
    } else if (leadsToCycle(
        name, doc.doc().syntax().typeAliasTags(), new ArrayDeque<>(), new HashSet<>())) {
      complaints.add(
          "typeAlias.circular", "Circular definition detected in type alias " + name + ".");
    } else if (doc.doc().syntax().typeAliasTags().stream()
        .noneMatch(tag -> tag.type() instanceof InvalidTypeNode)) {
      complaints.add(
          "typeAlias.invalidType", "Invalid type definition detected in type alias " + name + ".");
    }
  }

  /** A name is taken when it is a type of its own and not the name of a class or a constant. */
  private boolean isKeyword(String name) {
    if (RELATIVE_CLASSES.contains(Ascii.toLower(name))) {
      return true;
    }
    Type meaning = reflection.parseType(name);
    return !meaning.isError()
        && meaning.getObjectClassNames().isEmpty()
        && reflection.findConstant(name) == null
        && name.equals(Ascii.toLower(name));
  }

  private static boolean leadsToCycle(
      String name, List<TypeAliasTag> aliases, Deque<String> path, Set<String> visited) {
    if (!visited.add(name)) {
      return path.contains(name);
    }
    path.push(name);
    for (TypeAliasTag tag : aliases) {
      if (tag.alias().equals(name)
          && WORD_BREAK
              .splitAsStream(tag.type().toString())
              .anyMatch(word -> leadsToCycle(word, aliases, path, visited))) {
        return true;
      }
    }
    path.pop();
    return false;
  }
}
