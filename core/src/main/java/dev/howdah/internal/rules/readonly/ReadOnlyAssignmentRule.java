package dev.howdah.internal.rules.readonly;

import dev.howdah.event.PropertyAssignment;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.code.FetchedProperties;
import dev.howdah.internal.rules.support.code.Hooks;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.List;

/** A read-only property is only assigned by its own object, while that is set up. */
final class ReadOnlyAssignmentRule extends NodeRule<PropertyAssignment> {
  private final Constructors constructors;

  ReadOnlyAssignmentRule(Constructors constructors) {
    super(
        PropertyAssignment.class,
        3,
        "property.readOnlyAssignOutOfClass",
        "property.readOnlyAssignNotOnThis",
        "property.readOnlyAssignNotInConstructor",
        "property.readOnlyByPhpDocAssignOutOfClass",
        "property.readOnlyByPhpDocAssignNotOnThis",
        "property.readOnlyByPhpDocAssignNotInConstructor");
    this.constructors = constructors;
  }

  @Override
  public List<RuleError> processNode(PropertyAssignment assignment, Scope scope) {
    if (!(assignment.node() instanceof PropertyFetch fetch)) {
      return List.of();
    }
    List<RuleError> errors = List.of();
    for (PropertyReflection property : FetchedProperties.of(fetch, scope)) {
      ReadOnlyKind kind = ReadOnlyKind.of(property);
      if (kind != null
          && !property.declaringClass().isEnum()
          && scope.canWrite(property)
          && !FetchedProperties.changesObjectWithin(assignment, scope)) {
        errors = Lists.concat(errors, check(fetch, property, kind, scope));
      }
    }
    return errors;
  }

  private List<RuleError> check(
      PropertyFetch fetch, PropertyReflection property, ReadOnlyKind kind, Scope scope) {
    ClassReflection current = scope.getClassReflection();
    Invokable function = scope.getFunction();
    if (current == null || !current.name().equals(property.declaringClass().name())) {
      return report(property, kind, "OutOfClass", "is assigned outside of its declaring class.");
    }
    if (function != null && setsUp(function, property, scope)) {
      return scope.getType(fetch.receiver()).anyPart(Type::isThis)
          ? List.of()
          : report(property, kind, "NotOnThis", "is not assigned on $this.");
    }
    return kind == ReadOnlyKind.PHPDOC && property.allowsPrivateMutation()
        ? List.of()
        : report(property, kind, "NotInConstructor", "is assigned outside of the constructor.");
  }

  private boolean setsUp(Invokable function, PropertyReflection property, Scope scope) {
    String name = Ascii.toLower(function.name());
    return constructors.includes(function)
        || name.equals("__unserialize")
        || (name.equals("__clone") && scope.getPhpVersion().isAtLeast(80300).yes())
        || (!property.isReadOnly() && Hooks.isHookOf(function, property.name()));
  }

  private static List<RuleError> report(
      PropertyReflection property, ReadOnlyKind kind, String fault, String text) {
    return List.of(
        RuleError.of(
            "property.readOnly" + kind.marker() + "Assign" + fault,
            kind.subject(Naming.property(property)) + " " + text));
  }
}
