package dev.howdah.internal.rules.structure;

import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.rules.structure.ConstantNeeds.Constant;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * No constant or enum case needs its own value, through whichever files. A conditional {@code
 * define} is left alone, since those that would close a cycle may never run together.
 */
final class CircularConstantRule extends GatheringRule<PhpFile> {
  private static final String OF_CLASS = "classConstant.circular";
  private static final String GLOBAL = "constant.circular";

  CircularConstantRule() {
    super(PhpFile.class, 0, OF_CLASS, GLOBAL);
  }

  @Override
  protected void check(PhpFile file, Scope scope, Complaints complaints) {
    FileCheck check = new FileCheck(scope, complaints);
    file.classDeclarations().forEach(check::members);
    check.globals(file.statements());
  }

  private static final class FileCheck {
    private final Scope scope;
    private final ReflectionProvider reflection;
    private final Complaints complaints;
    private final CycleSearch<Constant> cycles;

    FileCheck(Scope scope, Complaints complaints) {
      this.scope = scope;
      this.complaints = complaints;
      reflection = scope.getReflectionProvider();
      cycles = new CycleSearch<>(new ConstantNeeds(reflection)::of);
    }

    void members(ClassDecl node) {
      String name = node.qualifiedName();
      ClassReflection owner = name == null ? null : reflection.findClass(name);
      if (owner == null) {
        return;
      }
      for (Stmt member : node.members()) {
        if (member instanceof ClassConstDecl declaration) {
          declaration.items().forEach(item -> member(owner, item.name(), member));
        } else if (member instanceof EnumCaseDecl enumCase) {
          member(owner, enumCase.name(), member);
        }
      }
    }

    private void member(ClassReflection owner, Identifier name, Stmt statement) {
      ClassConstantReflection constant = owner.findConstant(name.name());
      if (isDeclaredBy(constant, statement)) {
        check(Constant.of(constant), name, OF_CLASS);
      }
    }

    void globals(List<Stmt> statements) {
      for (Stmt statement : statements) {
        if (statement instanceof NamespaceStmt namespace) {
          globals(namespace.body());
        } else if (statement instanceof ConstStmt declaration) {
          declaration.items().forEach(item -> global(item.qualifiedName(), item.name(), statement));
        } else if (statement instanceof ExpressionStmt expression
            && expression.expr() instanceof FuncCall call
            && call.callee() instanceof Name callee
            && Ascii.equalsLower(QualifiedNames.unrooted(callee.text()), "define")
            && !call.args().isEmpty()
            && call.args().get(0).value() instanceof StringLiteral name) {
          global(name.value(), name, statement);
        }
      }
    }

    private void global(String name, Node nameNode, Stmt statement) {
      ConstantReflection constant = reflection.findConstant(name);
      if (isDeclaredBy(constant, statement)) {
        check(Constant.of(constant), nameNode, GLOBAL);
      }
    }

    /** Of a name that is declared twice, reflection knows only one declaration. */
    private boolean isDeclaredBy(@Nullable Declared constant, Stmt statement) {
      Location location = constant == null ? null : constant.location();
      return location != null
          && location.offset() >= statement.start()
          && location.offset() < statement.end()
          && location.file().equals(scope.getFile());
    }

    private void check(@Nullable Constant constant, Node name, String identifier) {
      if (constant != null && cycles.isOnCycle(constant)) {
        complaints
            .on(name)
            .add(identifier, "Constant " + constant.name() + " is defined in terms of itself.");
      }
    }
  }
}
