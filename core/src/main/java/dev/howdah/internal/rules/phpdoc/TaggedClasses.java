package dev.howdah.internal.rules.phpdoc;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.classdoc.ClassDoc;
import dev.howdah.internal.rules.support.classes.ClassNameCheck;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;

/** Reads the tags whose types can only be classes. */
final class TaggedClasses {
  private final ReflectionProvider reflection;
  private final ClassNameCheck names;

  TaggedClasses(RuleContext context) {
    reflection = context.reflection();
    names = new ClassNameCheck(context);
  }

  /** The classes that the types name, having reported whatever else they hold. */
  List<ClassReflection> resolve(
      List<Type> types, String tag, String family, ClassDoc doc, Complaints complaints) {
    List<ClassReflection> found = new ArrayList<>();
    for (Type type : types) {
      if (type.getObjectClassNames().isEmpty()) {
        complaints.add(
            family + ".nonObject", tag + " contains non-object type " + Naming.type(type) + ".");
      }
      for (String name : type.getObjectClassNames()) {
        ClassReflection named = reflection.findClass(name);
        if (named == null) {
          complaints.add("class.notFound", tag + " contains unknown class " + name + ".");
        } else {
          found.add(named);
          complaints.addAll(names.checkAtLevel(name, doc.node()));
        }
      }
    }
    return found;
  }
}
