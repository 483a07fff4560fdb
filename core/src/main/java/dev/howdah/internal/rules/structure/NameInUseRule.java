package dev.howdah.internal.rules.structure;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.UseItem;
import dev.howdah.php.ast.UseKind;
import dev.howdah.php.ast.UseStmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Within a namespace of one file, no two imports or classes take the same name. */
final class NameInUseRule extends GatheringRule<PhpFile> {
  NameInUseRule() {
    super(
        PhpFile.class, RuleMetadata.level(0, "use.nameInUse").and(Naming.forEachKind("nameInUse")));
  }

  @Override
  protected void check(PhpFile file, Scope scope, Complaints complaints) {
    checkBlock(file.statements(), "", new HashSet<>(), complaints);
  }

  /** Classes keep their names for the whole file, while imports end with their block. */
  private static void checkBlock(
      List<Stmt> statements, String namespace, Set<String> declared, Complaints complaints) {
    Set<String> imported = new HashSet<>();
    for (Stmt statement : statements) {
      if (statement instanceof NamespaceStmt block) {
        Name name = block.name();
        checkBlock(block.body(), name == null ? "" : name.resolved() + "\\", declared, complaints);
      } else if (statement instanceof UseStmt use) {
        use.items().forEach(item -> checkImport(item, namespace, declared, imported, complaints));
      } else if (statement instanceof ClassDecl type && type.qualifiedName() != null) {
        String key = Ascii.toLower(requireNonNull(type.qualifiedName()));
        if (!declared.add(key) || imported.contains(key)) {
          String kind = type.classKind().keyword();
          complaints
              .fatal(
                  kind + ".nameInUse",
                  "Cannot declare "
                      + kind
                      + " "
                      + type.qualifiedName()
                      + " because the name is already in use.")
              .at(type)
              .range(Naming.nameOf(type));
        }
      }
    }
  }

  private static void checkImport(
      UseItem item,
      String namespace,
      Set<String> declared,
      Set<String> imported,
      Complaints complaints) {
    if (item.useKind() != UseKind.CLASS) {
      return;
    }
    String name = item.name().resolved();
    Identifier written = item.alias();
    String alias = written != null ? written.name() : QualifiedNames.lastPart(name);
    String key = Ascii.toLower(namespace + alias);
    if (key.equals(Ascii.toLower(name))) {
      // PHP lets a class be imported under the name that it has anyway.
      return;
    }
    if (!imported.add(key) || declared.contains(key)) {
      complaints
          .fatal(
              "use.nameInUse",
              "Cannot use " + name + " as " + alias + " because the name is already in use.")
          .at(item);
    }
  }
}
