package dev.howdah.internal.rules.support.declared;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classes.ReferencedClassCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Node;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.function.Supplier;

/** Checks the names, bounds and defaults of the templates that one declaration introduces. */
public final class TemplateCheck {
  private final ReflectionProvider reflection;
  private final ReferencedClassCheck classes;

  /**
   * How messages name a declaration's templates: the tag, a template's name, and then the owner.
   *
   * @param tag such as "PHPDoc tag @template"
   * @param owner such as "for class Box"
   */
  public record Site(String tag, String owner, Node node, DocScope docScope) {
    String subject(Template template) {
      return tag + " " + template.name() + " " + owner;
    }
  }

  public TemplateCheck(RuleContext context) {
    reflection = context.reflection();
    classes = new ReferencedClassCheck(context);
  }

  /** What the check can report, with further identifiers of the rule. */
  public static List<String> identifiers(String... more) {
    List<String> all =
        ReferencedClassCheck.identifiers(
            "generics.traitBound",
            "generics.existingClass",
            "generics.existingTypeAlias",
            "generics.notSupportedBound",
            "generics.requiredTypeAfterOptional",
            "generics.templateDefaultOutOfBounds");
    all.addAll(TypeArgumentCheck.IDENTIFIERS);
    all.addAll(List.of(more));
    return all;
  }

  public void check(List<Template> templates, Site site, Complaints complaints) {
    Template optional = null;
    for (Template template : templates) {
      checkName(template.name(), site, complaints);
      checkType(template, "bound", template.bound(), site, complaints);
      if (!isSupportedBound(template.bound())) {
        complaints.add(
            "generics.notSupportedBound",
            site.subject(template)
                + " with bound type "
                + Naming.type(template.bound())
                + " is not supported.");
      }
      Type fallback = template.defaultType();
      if (fallback != null) {
        optional = template;
        checkDefault(template, fallback, site, complaints);
      } else if (optional != null) {
        complaints.add(
            "generics.requiredTypeAfterOptional",
            site.subject(template)
                + " does not have a default type but follows an optional @template "
                + optional.name()
                + ".");
      }
    }
  }

  /**
   * Checks the templates of each {@code callable<T>(...)} within a type that stands in this tag.
   */
  public void checkCallables(
      Type type, Supplier<String> tag, Node node, DocScope docScope, Complaints complaints) {
    if (!type.hasUnresolvedParts()) {
      return;
    }
    TypeParts.forEach(
        type,
        part -> {
          Signature signature = part.asSignature();
          if (signature != null && !signature.templates().isEmpty()) {
            Site site =
                new Site(
                    "PHPDoc tag " + tag.get() + " template",
                    "of " + part.describe(Verbosity.PRECISE),
                    node,
                    docScope);
            check(signature.templates(), site, complaints);
            signature
                .templates()
                .forEach(template -> checkShadowedByCallable(template, site, complaints));
          }
        });
  }

  private static void checkShadowedByCallable(Template template, Site site, Complaints complaints) {
    Template outer = site.docScope.findTemplate(template.name());
    if (outer != null) {
      complaints.add(
          "callable.shadowTemplate",
          site.subject(template)
              + " shadows @template "
              + outer.name()
              + " for "
              + outer.owner().describe().replace("()", "")
              + ".");
    }
  }

  /** Reports the templates of a method that hide one of its class. */
  public static void checkShadowing(
      List<Template> templates,
      Site site,
      ClassReflection owner,
      String identifier,
      Complaints complaints) {
    for (Template template : templates) {
      for (Template outer : owner.templates()) {
        if (outer.name().equals(template.name())) {
          complaints.add(
              identifier,
              site.subject(template)
                  + " shadows @template "
                  + Naming.type(outer.type())
                  + " for class "
                  + owner.displayName()
                  + ".");
        }
      }
    }
  }

  private void checkName(String name, Site site, Complaints complaints) {
    ClassReflection own = site.docScope.classReflection();
    boolean meansOwn = Ascii.equalsLower(name, "self") || Ascii.equalsLower(name, "static");
    String className = meansOwn && own != null ? own.name() : name;
    if (reflection.findClass(className) != null) {
      complaints.add(
          "generics.existingClass",
          site.tag
              + " "
              + site.owner
              + " cannot have existing class "
              + className
              + " as its name.");
    }
    if (site.docScope.hasTypeAlias(name)) {
      complaints.add(
          "generics.existingTypeAlias",
          site.tag
              + " "
              + site.owner
              + " cannot have existing type alias "
              + name
              + " as its name.");
    }
  }

  private void checkType(
      Template template, String role, Type type, Site site, Complaints complaints) {
    classes.check(
        type,
        site.node,
        "generics.traitBound",
        () -> site.subject(template) + " has invalid " + role + " type",
        complaints);
    TypeArgumentCheck.check(
        type, () -> "PHPDoc tag @template " + template.name(), role, complaints);
  }

  private void checkDefault(Template template, Type fallback, Site site, Complaints complaints) {
    checkType(template, "default", fallback, site, complaints);
    if (!template.bound().accepts(fallback, true).yes()) {
      complaints.add(
          "generics.templateDefaultOutOfBounds",
          "Default type "
              + Naming.type(fallback)
              + " in "
              + site.subject(template)
              + " is not subtype of bound type "
              + Naming.type(template.bound())
              + ".");
    }
  }

  private static boolean isSupportedBound(Type bound) {
    return bound.isUnion()
        || bound.asTemplate() != null
        || !(bound.isNull().yes()
            || bound.isResource().yes()
            || bound.isVoid().yes()
            || bound.isStatic()
            || bound.asSignature() != null);
  }
}
