package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** The types of the {@code @method} tags. */
final class MethodTagCheck implements ClassDocCheck {
  private record Part(String method, String role, Type type) {
    String place(ClassDoc doc) {
      return "PHPDoc tag @method for method "
          + doc.type().displayName()
          + "::"
          + method
          + "() "
          + role;
    }
  }

  private final TagTypeCheck types;

  MethodTagCheck(TagTypeCheck types) {
    this.types = types;
  }

  @Override
  public RuleMetadata metadata() {
    return TagTypeCheck.metadata(2, "methodTag");
  }

  @Override
  public String marker() {
    return "method";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    for (Part part : partsOf(doc.doc())) {
      MissingTypeCheck.Gaps gaps = types.gaps(part.type);
      if (gaps != null) {
        gaps.report(
            doc.title()
                + " has PHPDoc tag @method for method "
                + part.method
                + "() "
                + part.role
                + " with",
            part.place(doc) + " contains",
            " but",
            complaints);
      }
    }
  }

  @Override
  public void checkUse(ClassDoc doc, Complaints complaints) {
    for (Part part : partsOf(doc.doc())) {
      types.check(part.type, doc.node(), "methodTag", () -> part.place(doc), complaints);
    }
  }

  private static List<Part> partsOf(ResolvedDoc doc) {
    List<Part> parts = new ArrayList<>();
    doc.methodSignatures()
        .forEach(
            (method, signature) -> {
              int number = 0;
              for (Parameter parameter : signature.parameters()) {
                number++;
                parts.add(
                    new Part(
                        method,
                        "parameter #" + number + " $" + parameter.name(),
                        parameter.type()));
              }
              parts.add(new Part(method, "return type", signature.returnType()));
            });
    return parts;
  }
}
