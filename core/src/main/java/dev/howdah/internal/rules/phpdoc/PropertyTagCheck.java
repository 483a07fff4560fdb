package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.internal.rules.support.declared.MissingTypeCheck;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The types of the {@code @property} tags. */
final class PropertyTagCheck implements ClassDocCheck {
  private record Tagged(String tag, String name, Type type) {
    String place(ClassDoc doc) {
      return "PHPDoc tag " + tag + " for property " + doc.type().displayName() + "::$" + name;
    }
  }

  private final TagTypeCheck types;

  PropertyTagCheck(TagTypeCheck types) {
    this.types = types;
  }

  @Override
  public RuleMetadata metadata() {
    return TagTypeCheck.metadata(2, "propertyTag");
  }

  @Override
  public String marker() {
    return "property";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    for (Tagged tagged : tagsOf(doc.doc())) {
      MissingTypeCheck.Gaps gaps = types.gaps(tagged.type);
      if (gaps != null) {
        gaps.report(
            doc.title()
                + " has PHPDoc tag "
                + tagged.tag
                + " for property $"
                + tagged.name
                + " with",
            tagged.place(doc) + " contains",
            " but",
            complaints);
      }
    }
  }

  @Override
  public void checkUse(ClassDoc doc, Complaints complaints) {
    for (Tagged tagged : tagsOf(doc.doc())) {
      types.check(tagged.type, doc.node(), "propertyTag", () -> tagged.place(doc), complaints);
    }
  }

  private static List<Tagged> tagsOf(ResolvedDoc doc) {
    Map<String, Type> readable = doc.readablePropertyTypes();
    Map<String, Type> writable = doc.writablePropertyTypes();
    List<Tagged> tags = new ArrayList<>();
    readable.forEach(
        (name, type) ->
            tags.add(
                new Tagged(
                    writable.containsKey(name) ? "@property" : "@property-read", name, type)));
    writable.forEach(
        (name, type) -> {
          if (!type.equals(readable.get(name))) {
            tags.add(
                new Tagged(
                    readable.containsKey(name) ? "@property" : "@property-write", name, type));
          }
        });
    return tags;
  }
}
