package dev.howdah.event;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import java.util.List;

/** All that was found in a class, with the traits that it uses. */
public interface ClassBody extends Event {
  @Override
  ClassDecl node();

  ClassReflection reflection();

  List<Scoped<InProperty>> properties();

  /** Its methods and hooks, without the closures within them. */
  List<Scoped<FunctionBody>> methods();

  /**
   * In order of evaluation: every property fetch, method call, static call, {@code new}, class
   * constant fetch, two-item array literal and function call. {@link Scope#isInExpressionAssign}
   * tells writes from reads.
   */
  List<Scoped<Expr>> usages();

  /** Every write to a property, those through an offset or a reference too. */
  List<Scoped<PropertyAssignment>> propertyAssignments();
}
