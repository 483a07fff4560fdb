package dev.howdah.internal.rules.toowide;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.ClassBody;
import dev.howdah.event.InProperty;
import dev.howdah.event.PropertyAssignment;
import dev.howdah.event.Scoped;
import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.MemberNames;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;

/** A private property is assigned every member of its type. */
final class TooWidePropertyTypeRule extends GatheringRule<ClassBody> {
  private final boolean checksNested;

  TooWidePropertyTypeRule(RuleContext context) {
    super(ClassBody.class, 4, "property.unusedType", "property.nestedUnusedType");
    checksNested = context.isBleedingEdge();
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    for (Scoped<InProperty> each : body.properties()) {
      InProperty property = each.node();
      if (property.modifiers().isPrivate()
          && !property.isPromoted()
          && each.scope().getTraitReflection() == null
          && (checksNested || property.reflection().writableType().isUnion())) {
        check(property, assignedType(body, property, each.scope()), complaints.on(property.node()));
      }
    }
  }

  private void check(InProperty property, Type assigned, Complaints complaints) {
    PropertyReflection reflection = property.reflection();
    Type declared = reflection.writableType();
    String subject =
        (reflection.isStatic() ? "static property " : "property ") + Naming.property(reflection);
    for (Type unused : UnusedTypes.members(declared, assigned)) {
      // Without a native type, a property starts as null.
      if (reflection.hasNativeType() || !unused.isNull().yes()) {
        Verbosity verbosity = Verbosity.recommended(declared, assigned);
        complaints.add(
            "property.unusedType",
            Wording.capitalize(subject)
                + " ("
                + declared.describe(verbosity)
                + ") is never assigned "
                + unused.describe(verbosity)
                + " so it can be removed from the property type.");
      }
    }
    Type narrowed = checksNested ? UnusedTypes.narrowed(declared, assigned) : null;
    if (narrowed != null) {
      complaints.add(
          "property.nestedUnusedType",
          "Type " + UnusedTypes.canBeNarrowed(declared, subject, narrowed));
    }
  }

  private static Type assignedType(ClassBody body, InProperty property, Scope scope) {
    List<Type> types = new ArrayList<>();
    Expr initial = property.defaultValue();
    if (initial != null) {
      types.add(scope.getType(initial));
    }
    for (Scoped<PropertyAssignment> write : body.propertyAssignments()) {
      if (mayWrite(write.node().node(), property, body.reflection(), write.scope())) {
        types.add(write.node().assignedType());
      }
    }
    return Types.union(types);
  }

  private static boolean mayWrite(
      Expr target, InProperty property, ClassReflection owner, Scope scope) {
    Node name = requireNonNull(Syntax.propertyName(target));
    return MemberNames.mayBe(name, property.name(), scope)
        && Receivers.mayBe(owner, requireNonNull(Syntax.appliedTo(target)), scope);
  }
}
