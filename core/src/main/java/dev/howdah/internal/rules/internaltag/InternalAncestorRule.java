package dev.howdah.internal.rules.internaltag;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import java.util.function.UnaryOperator;

/** What a class extends, implements or uses is not internal to others. */
final class InternalAncestorRule extends GatheringRule<InClass> {
  private static final String EXTENDS = ".extendsInternal*";
  private static final String IMPLEMENTS = ".implementsInternal*";
  private static final String USES = "traitUse.internal*";

  InternalAncestorRule() {
    super(
        InClass.class,
        InternalClasses.metadata(
            0,
            "class" + EXTENDS,
            "interface" + EXTENDS,
            "class" + IMPLEMENTS,
            "enum" + IMPLEMENTS,
            USES));
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    ClassDecl node = declaration.node();
    String kind = type.kind().keyword();
    String title = Wording.capitalize(Naming.classSubject(type));
    UnaryOperator<String> extending = named -> title + " extends " + named + ".";
    Name parent = node.parent();
    if (parent != null) {
      InternalClasses.check(parent, kind + EXTENDS, extending, scope, complaints);
    }
    for (Name name : node.interfaces()) {
      if (type.isInterface()) {
        InternalClasses.check(name, kind + EXTENDS, extending, scope, complaints);
      } else {
        InternalClasses.check(
            name,
            kind + IMPLEMENTS,
            named -> title + " implements " + named + ".",
            scope,
            complaints);
      }
    }
    String user = type.isAnonymous() ? "an anonymous class" : "class " + type.displayName();
    for (Stmt member : node.members()) {
      if (member instanceof TraitUseDecl use) {
        for (Name name : use.traits()) {
          InternalClasses.check(
              scope.resolveTypeByName(name),
              USES,
              named -> "Usage of " + named + " in " + user + ".",
              scope,
              complaints.on(name));
        }
      }
    }
  }
}
