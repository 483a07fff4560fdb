package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classdoc.ClassDocCheck;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.types.Type;
import java.util.LinkedHashMap;
import java.util.Map;

/** The tags that give a class members or aliases name no class that is internal to others. */
final class InternalClassInTagCheck implements ClassDocCheck {
  private static final String MIXIN = "mixin.internal*";
  private static final String PROPERTY = "propertyTag.internal*";
  private static final String METHOD = "methodTag.internal*";
  private static final String ALIAS = "typeAlias.internal*";

  @Override
  public RuleMetadata metadata() {
    return InternalClasses.metadata(2, MIXIN, PROPERTY, METHOD, ALIAS);
  }

  @Override
  public String marker() {
    return "@";
  }

  @Override
  public void checkDefinition(ClassDoc doc, Complaints complaints) {
    ResolvedDoc tags = doc.doc();
    tags.mixinTypes().forEach(type -> check(type, MIXIN, "PHPDoc tag @mixin", doc, complaints));
    Map<String, Type> properties = new LinkedHashMap<>(tags.writablePropertyTypes());
    properties.putAll(tags.readablePropertyTypes());
    properties
        .values()
        .forEach(type -> check(type, PROPERTY, "PHPDoc tag @property", doc, complaints));
    tags.methodSignatures()
        .forEach(
            (name, signature) -> {
              String place = "PHPDoc tag @method for " + name + "()";
              signature
                  .parameters()
                  .forEach(parameter -> check(parameter.type(), METHOD, place, doc, complaints));
              check(signature.returnType(), METHOD, place, doc, complaints);
            });
    tags.typeAliases()
        .forEach((name, type) -> check(type, ALIAS, "Type alias " + name, doc, complaints));
  }

  private static void check(
      Type type, String pattern, String place, ClassDoc doc, Complaints complaints) {
    InternalClasses.check(
        type, pattern, named -> place + " references " + named + ".", doc.scope(), complaints);
  }
}
