package dev.howdah.internal.rules.readonly;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.AssignmentKind;
import dev.howdah.event.ClassBody;
import dev.howdah.event.InProperty;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A typed property gets its value during construction and before it is read; a read-only one gets
 * it once.
 */
final class PropertyInitializationRule extends GatheringRule<ClassBody> {
  private final Constructors constructors;
  private final boolean checksMutable;

  private final AlwaysUsed alwaysUsed;

  PropertyInitializationRule(
      Constructors constructors, AlwaysUsed alwaysUsed, boolean checksMutable) {
    super(
        ClassBody.class,
        0,
        "property.uninitialized",
        "property.uninitializedReadonly",
        "property.uninitializedReadonlyByPhpDoc",
        "assign.readOnlyProperty",
        "assign.readOnlyPropertyByPhpDoc");
    this.constructors = constructors;
    this.alwaysUsed = alwaysUsed;
    this.checksMutable = checksMutable;
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    Map<String, PropertyReflection> watched = new HashMap<>();
    List<Scoped<InProperty>> declarations =
        body.properties().stream().filter(each -> startsWithoutValue(each.node())).toList();
    if (declarations.isEmpty() || body.node().classKind() != ClassKind.CLASS) {
      return;
    }
    Construction construction = new Construction(body, constructors);
    for (Scoped<InProperty> each : declarations) {
      InProperty property = each.node();
      watched.put(property.name(), property.reflection());
      if (!property.isPromoted() && !construction.initializes(property.name())) {
        neverAssigned(body.reflection(), property, complaints)
            .in(each.scope().getFile().equals(scope.getFile()) ? scope : each.scope());
      }
    }
    for (Scoped<Expr> usage : body.usages()) {
      if (usage.node() instanceof StaticCall call) {
        checkParentConstructor(call, usage.scope(), watched, construction, complaints);
      } else if (!usage.scope().isInExpressionAssign(usage.node())) {
        checkRead(
            target(usage.node(), usage.scope(), watched, construction),
            usage,
            construction,
            complaints);
      }
    }
    for (Scoped<PropertyAssignment> write : body.propertyAssignments()) {
      PropertyReflection property =
          target(write.node().node(), write.scope(), watched, construction);
      if (property != null
          && !FetchedProperties.changesObjectWithin(write.node(), write.scope())
          && (property.isReadOnly() || write.node().kind() != AssignmentKind.REFERENCE)) {
        checkWrite(property, write.node().node(), write.scope(), construction, complaints);
      }
    }
  }

  private static void checkRead(
      @Nullable PropertyReflection property,
      Scoped<Expr> read,
      Construction construction,
      Complaints complaints) {
    if (property != null
        && !property.isPromoted()
        && !construction.isInitializedAt(property.name(), read.node(), read.scope()).yes()) {
      complaints
          .on(read.node())
          .add(
              identifier(property),
              "Access to an uninitialized " + noun(property) + " " + name(property) + ".")
          .in(read.scope());
    }
  }

  private static void checkWrite(
      PropertyReflection property,
      Node write,
      Scope scope,
      Construction construction,
      Complaints complaints) {
    ReadOnlyKind kind = ReadOnlyKind.of(property);
    if (kind != null && !construction.isInitializedAt(property.name(), write, scope).no()) {
      complaints
          .on(write)
          .add(
              "assign.readOnlyProperty" + kind.marker(),
              kind.subject(name(property)) + " is already assigned.")
          .in(scope);
    }
  }

  /**
   * An ancestor's constructor assigns its promoted properties, which this class may have declared
   * again.
   */
  private static void checkParentConstructor(
      StaticCall node,
      Scope scope,
      Map<String, PropertyReflection> watched,
      Construction construction,
      Complaints complaints) {
    Call call =
        node.classRef() instanceof Name && construction.includes(scope)
            ? scope.getCall(node)
            : null;
    if (call != null
        && call.callee() instanceof MethodReflection constructor
        && constructor.isConstructor()
        && requireNonNull(scope.getClassReflection()).isA(constructor.declaringClass().name())) {
      for (PropertyReflection inherited : constructor.declaringClass().properties()) {
        PropertyReflection own = watched.get(inherited.name());
        if (own != null
            && inherited.isPromoted()
            && !inherited.isPrivate()
            && inherited.declaringClass().name().equals(constructor.declaringClass().name())) {
          checkWrite(own, node, scope, construction, complaints);
        }
      }
    }
  }

  private boolean startsWithoutValue(InProperty property) {
    PropertyReflection reflection = property.reflection();
    return (checksMutable || ReadOnlyKind.of(reflection) != null)
        && property.typeHint() != null
        && property.defaultValue() == null
        && !reflection.isStatic()
        && !reflection.isAbstract()
        && !reflection.isVirtual()
        && !alwaysUsed.isInitialized(reflection);
  }

  private static @Nullable PropertyReflection target(
      Expr expr, Scope scope, Map<String, PropertyReflection> watched, Construction construction) {
    return expr instanceof PropertyFetch fetch
            && fetch.name() instanceof Identifier name
            && Syntax.isThis(fetch.receiver())
            && construction.includes(scope)
        ? watched.get(name.name())
        : null;
  }

  private static RuleErrorBuilder neverAssigned(
      ClassReflection owner, InProperty declaration, Complaints complaints) {
    PropertyReflection property = declaration.reflection();
    String advice =
        ReadOnlyKind.of(property) == null
            ? "Give it default value or assign it in the constructor."
            : "Assign it in the constructor.";
    return complaints
        .on(declaration.node())
        .add(
            identifier(property),
            "Class "
                + owner.displayName()
                + " has an uninitialized "
                + noun(property)
                + " $"
                + property.name()
                + ". "
                + advice);
  }

  private static String identifier(PropertyReflection property) {
    ReadOnlyKind kind = ReadOnlyKind.of(property);
    return kind == null
        ? "property.uninitialized"
        : "property.uninitializedReadonly" + kind.marker();
  }

  private static String noun(PropertyReflection property) {
    ReadOnlyKind kind = ReadOnlyKind.of(property);
    return kind == null ? "property" : kind.keyword() + " property";
  }

  private static String name(PropertyReflection property) {
    return property.declaringClass().displayName() + "::$" + property.name();
  }
}
