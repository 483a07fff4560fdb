package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.ClassBody;
import dev.howdah.event.InProperty;
import dev.howdah.event.Scoped;
import dev.howdah.internal.extension.AlwaysUsed;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.Stmt;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A private property is both read and written. */
final class UnusedPrivatePropertyRule extends GatheringRule<ClassBody> {
  private final List<String> alwaysReadTags;
  private final List<String> alwaysWrittenTags;
  private final AlwaysUsed alwaysUsed;
  private final boolean checksInitialization;

  UnusedPrivatePropertyRule(RuleContext context) {
    super(
        ClassBody.class,
        4,
        "property.unused",
        "property.onlyWritten",
        "property.onlyRead",
        "property.neverRead",
        "property.neverWritten");
    alwaysReadTags = context.config().strings("propertyAlwaysReadTags");
    alwaysWrittenTags = context.config().strings("propertyAlwaysWrittenTags");
    alwaysUsed = new AlwaysUsed(context.config());
    checksInitialization = context.flag("checkUninitializedProperties");
  }

  @Override
  protected void check(ClassBody body, Scope scope, Complaints complaints) {
    Map<String, InProperty> properties = new LinkedHashMap<>();
    for (Scoped<InProperty> property : body.properties()) {
      if (property.node().modifiers().isPrivate()
          && property.scope().getTraitReflection() == null) {
        properties.put(property.node().name(), property.node());
      }
    }
    if (properties.isEmpty() || body.node().classKind() != ClassKind.CLASS) {
      return;
    }
    PropertyTraffic traffic = new PropertyTraffic(body, properties.keySet());
    for (InProperty property : properties.values()) {
      check(property, traffic, body.reflection(), complaints.on(property.node()));
    }
  }

  private void check(
      InProperty property, PropertyTraffic traffic, ClassReflection owner, Complaints complaints) {
    PropertyReflection reflection = property.reflection();
    boolean read =
        traffic.isRead(property.name())
            || !reflection.isReadable()
            || hasTag(property, alwaysReadTags)
            || alwaysUsed.isRead(reflection);
    boolean written =
        traffic.isWritten(property.name())
            || !reflection.isWritable()
            || property.isPromoted()
            || property.defaultValue() != null
            || hasTag(property, alwaysWrittenTags)
            || alwaysUsed.isWritten(reflection);
    if (read
        && (written
            || (checksInitialization && reflection.hasNativeType() && !reflection.isStatic()))) {
      return;
    }
    String subject =
        (reflection.isStatic() ? "static property " : "property ")
            + owner.displayName()
            + "::$"
            + property.name();
    if (!read && !written) {
      complaints.add("property.unused", Wording.capitalize(subject) + " is unused.");
    } else if (!reflection.isWritable()) {
      complaints.add("property.neverRead", "Readable " + subject + " is never read.");
    } else if (!reflection.isReadable()) {
      complaints.add("property.neverWritten", "Writable " + subject + " is never written.");
    } else if (written) {
      complaints.add(
          "property.onlyWritten", Wording.capitalize(subject) + " is never read, only written.");
    } else {
      complaints.add(
          "property.onlyRead", Wording.capitalize(subject) + " is never written, only read.");
    }
  }

  private static boolean hasTag(InProperty property, List<String> tags) {
    DocComment doc =
        property.declaration() instanceof Param param
            ? param.docComment()
            : ((Stmt) property.declaration()).docComment();
    return doc != null && !tags.isEmpty() && tags.stream().anyMatch(doc.text()::contains);
  }
}
