package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.CatchClause;
import dev.howdah.php.ast.Instanceof;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.Node;
import dev.howdah.scope.Scope;

/** What is instantiated, tested for, caught or used as an attribute is not internal to others. */
final class InternalClassInCodeRule extends GatheringRule<Node> {
  private static final String NEW = "new.internal*";
  private static final String INSTANCEOF = "instanceof.internal*";
  private static final String CATCH = "catch.internal*";
  private static final String ATTRIBUTE = "attribute.internal*";

  InternalClassInCodeRule() {
    super(Node.class, InternalClasses.metadata(0, NEW, INSTANCEOF, CATCH, ATTRIBUTE));
  }

  @Override
  protected void check(Node node, Scope scope, Complaints complaints) {
    if (node instanceof New creation && creation.classRef() instanceof Name name) {
      InternalClasses.check(
          name, NEW, named -> "Instantiation of " + named + ".", scope, complaints);
    } else if (node instanceof Instanceof test && test.classRef() instanceof Name name) {
      InternalClasses.check(
          name, INSTANCEOF, named -> "Instanceof references " + named + ".", scope, complaints);
    } else if (node instanceof CatchClause clause) {
      for (Name name : clause.types()) {
        InternalClasses.check(name, CATCH, named -> "Catching " + named + ".", scope, complaints);
      }
    } else if (node instanceof Attributed declaration) {
      for (Attribute attribute : declaration.attributes()) {
        InternalClasses.check(
            attribute.name(),
            ATTRIBUTE,
            named -> "Attribute references " + named + ".",
            scope,
            complaints);
      }
    }
  }
}
