package dev.howdah.internal.rules.structure;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InClass;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.HashSet;
import java.util.Set;

/** No member is declared twice in one body. */
final class DuplicateMemberRule extends GatheringRule<ClassDecl> {
  DuplicateMemberRule() {
    super(
        ClassDecl.class,
        RuleMetadata.level(0)
            .and(
                Naming.forEachKind(
                    "duplicateConstant",
                    "duplicateEnumCase",
                    "duplicateProperty",
                    "duplicateMethod")));
  }

  @Override
  protected void check(ClassDecl declaration, Scope scope, Complaints complaints) {
    if (!declaration.isAnonymous()) {
      new Members(declaration, requireNonNull(declaration.qualifiedName()), complaints).check();
    }
  }

  /** The same check for a class whose name only its reflection knows. */
  static final class OfAnonymousClass extends GatheringRule<InClass> {
    OfAnonymousClass() {
      super(
          InClass.class,
          0,
          "class.duplicateConstant",
          "class.duplicateProperty",
          "class.duplicateMethod");
    }

    @Override
    protected void check(InClass declaration, Scope scope, Complaints complaints) {
      if (declaration.node().isAnonymous()) {
        new Members(declaration.node(), declaration.reflection().displayName(), complaints).check();
      }
    }
  }

  private static final class Members {
    private final ClassDecl declaration;
    private final String className;
    private final Complaints complaints;
    private final Set<String> constants = new HashSet<>();
    private final Set<String> properties = new HashSet<>();
    private final Set<String> methods = new HashSet<>();

    Members(ClassDecl declaration, String className, Complaints complaints) {
      this.declaration = declaration;
      this.className = className;
      this.complaints = complaints;
    }

    void check() {
      for (Stmt member : declaration.members()) {
        if (member instanceof EnumCaseDecl enumCase && !constants.add(enumCase.name().name())) {
          report("EnumCase", "enum case", enumCase.name().name(), enumCase);
        } else if (member instanceof ClassConstDecl group) {
          group.items().forEach(this::constant);
        } else if (member instanceof PropertyDecl group) {
          group.items().forEach(item -> property(item.name().name(), item));
        }
      }
      for (Stmt member : declaration.members()) {
        if (member instanceof MethodDecl method) {
          method(method);
        }
      }
    }

    private void constant(ConstItem item) {
      if (!constants.add(item.name().name())) {
        report("Constant", "constant", item.name().name(), item);
      }
    }

    private void property(String name, Node node) {
      if (!properties.add(name)) {
        report("Property", "property", "$" + name, node);
      }
    }

    private void method(MethodDecl method) {
      for (Param param : method.params()) {
        if (param.isPromoted() && Syntax.isConstructor(method)) {
          property(param.name(), param);
        }
      }
      if (!methods.add(Ascii.toLower(method.name().name()))) {
        report("Method", "method", method.name().name() + "()", method);
      }
    }

    private void report(String ending, String noun, String member, Node node) {
      complaints
          .fatal(
              declaration.classKind().keyword() + ".duplicate" + ending,
              "Cannot redeclare " + noun + " " + className + "::" + member + ".")
          .at(node)
          .range(Naming.nameOf(node));
    }
  }
}
