package dev.howdah.internal.rules.support.code;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.AssignmentKind;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** Finds the properties that a fetch means. */
public final class FetchedProperties {
  private FetchedProperties() {}

  /**
   * One for each name that an instance or static fetch can have; empty for any other expression.
   */
  public static List<PropertyReflection> of(Expr expr, Scope scope) {
    Node name = Syntax.propertyName(expr);
    return name == null
        ? List.of()
        : find(Receivers.typeOf(requireNonNull(Syntax.appliedTo(expr)), scope), name, scope);
  }

  /** A write to an offset of an {@code ArrayAccess} object leaves the property itself alone. */
  public static boolean changesObjectWithin(PropertyAssignment write, Scope scope) {
    return (write.kind() == AssignmentKind.OFFSET || write.kind() == AssignmentKind.UNSET_OFFSET)
        && scope.getType(write.node()).isObject().yes();
  }

  private static List<PropertyReflection> find(Type owner, Node name, Scope scope) {
    List<PropertyReflection> found = new ArrayList<>(1);
    for (String candidate : MemberNames.of(name, scope)) {
      PropertyReflection property = scope.findProperty(owner, candidate);
      if (property != null && !isOptionalInShape(owner, candidate)) {
        found.add(property);
      }
    }
    return found;
  }

  private static boolean isOptionalInShape(Type owner, String name) {
    return owner.asObjectShape() != null && !owner.hasProperty(name).yes();
  }
}
