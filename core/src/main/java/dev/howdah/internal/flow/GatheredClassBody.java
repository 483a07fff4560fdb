package dev.howdah.internal.flow;

import dev.howdah.event.ClassBody;
import dev.howdah.event.FunctionBody;
import dev.howdah.event.InProperty;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.Scoped;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gathers what the bodies of one class and its traits do with members. */
public final class GatheredClassBody implements ClassBody {
  private final ClassDecl node;
  private final ClassReflection reflection;
  private final List<Scoped<InProperty>> properties = new ArrayList<>();
  private final List<Scoped<FunctionBody>> methods = new ArrayList<>();
  private final List<Scoped<Expr>> usages = new ArrayList<>();
  private final List<Scoped<PropertyAssignment>> assignments = new ArrayList<>();

  public GatheredClassBody(ClassDecl node, ClassReflection reflection) {
    this.node = node;
    this.reflection = reflection;
  }

  void note(Object subject, Flow flow, State state) {
    if (subject instanceof Node syntax) {
      if (mayUseMember(syntax)) {
        usages.add(new Events.At<>((Expr) syntax, flow.scope(state)));
      }
    } else if (subject instanceof Events.PropertyWrite write) {
      assignments.add(new Events.At<>(write, flow.scope(state)));
    } else if (subject instanceof Events.Property property) {
      properties.add(new Events.At<>(property, flow.scope(state)));
    } else if (subject instanceof FunctionBody body
        && body.declaration().reflection() instanceof MethodReflection) {
      methods.add(new Events.At<>(body, flow.scope(state)));
    }
  }

  private static boolean mayUseMember(Node syntax) {
    return switch (syntax.kind()) {
      case PROPERTY_FETCH,
          STATIC_PROPERTY_FETCH,
          METHOD_CALL,
          STATIC_CALL,
          NEW,
          CLASS_CONST_FETCH,
          FUNC_CALL ->
          true;
      case ARRAY_LITERAL -> ((ArrayLiteral) syntax).items().size() == 2;
      default -> false;
    };
  }

  @Override
  public ClassDecl node() {
    return node;
  }

  @Override
  public ClassReflection reflection() {
    return reflection;
  }

  @Override
  public List<Scoped<InProperty>> properties() {
    return Collections.unmodifiableList(properties);
  }

  @Override
  public List<Scoped<FunctionBody>> methods() {
    return Collections.unmodifiableList(methods);
  }

  @Override
  public List<Scoped<Expr>> usages() {
    return Collections.unmodifiableList(usages);
  }

  @Override
  public List<Scoped<PropertyAssignment>> propertyAssignments() {
    return Collections.unmodifiableList(assignments);
  }
}
