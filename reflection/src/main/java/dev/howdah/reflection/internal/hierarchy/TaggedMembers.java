package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.synthetic.Provenance;
import dev.howdah.reflection.internal.synthetic.SyntheticMethod;
import dev.howdah.reflection.internal.synthetic.SyntheticProperty;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The members that the {@code @method} and {@code @property} tags of a class and its ancestors
 * declare, and that count.
 */
final class TaggedMembers {
  private TaggedMembers() {}

  /** By lower-case name. A tag overrides a native method of the same class or of one further up. */
  static Map<String, MethodReflection> methods(ClassModel model) {
    Map<String, MethodReflection> methods = new HashMap<>();
    for (ClassModel source : model.lineage().all().values()) {
      if (source.doc().methodTags().isEmpty()) {
        continue;
      }
      ClassModel host = hostOf(source, model);
      DocBlock doc = docWithin(source, host);
      for (MethodTag tag : doc.methodTags()) {
        if (overrides(source, model.members().findMethod(tag.methodName()), model)) {
          Lazy<Signature> signature =
              model.dependent().lazy(() -> signature(doc, tag, model), () -> Signature.UNKNOWN);
          methods.putIfAbsent(
              Ascii.toLower(tag.methodName()),
              tag.isStatic()
                  ? SyntheticMethod.onClass(
                      host.view(), tag.methodName(), Provenance.MAGIC, signature::get)
                  : SyntheticMethod.onInstance(
                      host.view(), tag.methodName(), Provenance.MAGIC, signature::get));
        }
      }
    }
    return methods;
  }

  /** A magic method throws what the method behind it does. */
  private static Signature signature(DocBlock doc, MethodTag tag, ClassModel model) {
    MethodReflection handler =
        model.members().findMethod(tag.isStatic() ? "__callStatic" : "__call");
    Signature signature = doc.signatureOf(tag);
    return handler == null
        ? signature
        : signature.toBuilder().throwType(handler.signature().throwType()).build();
  }

  static Map<String, PropertyReflection> properties(ClassModel model) {
    Map<String, PropertyReflection> properties = new HashMap<>();
    for (ClassModel source : model.lineage().all().values()) {
      ClassModel host = hostOf(source, model);
      DocBlock doc = docWithin(source, host);
      Map<String, Type> readable = doc.readablePropertyTypes();
      Map<String, Type> writable = doc.writablePropertyTypes();
      for (Map<String, Type> types : List.of(readable, writable)) {
        for (String name : types.keySet()) {
          if (overrides(source, model.members().findProperty(name), model)) {
            properties.putIfAbsent(
                name,
                SyntheticProperty.of(host.view(), name, readable.get(name), writable.get(name)));
          }
        }
      }
    }
    return properties;
  }

  /** A trait's tags describe the class that uses it. */
  private static ClassModel hostOf(ClassModel source, ClassModel model) {
    if (!source.view().isTrait()) {
      return source;
    }
    ClassModel host = model;
    for (ClassModel parent = model.parentOwner();
        parent != null && parent.findAncestor(source.key()) != null;
        parent = parent.parentOwner()) {
      host = parent;
    }
    return host;
  }

  private static DocBlock docWithin(ClassModel source, ClassModel host) {
    return source.equals(host) ? source.doc() : source.doc().within(host.memberContext(source));
  }

  private static boolean overrides(
      ClassModel source, @Nullable MemberReflection member, ClassModel model) {
    if (member == null) {
      return true;
    }
    ClassReflection trait = member.declaringTrait();
    ClassModel declaring = ClassModel.of(trait != null ? trait : member.declaringClass());
    for (ClassModel ancestor : model.lineage().all().values()) {
      if (ancestor.equals(source) || ancestor.equals(declaring)) {
        return ancestor.equals(source);
      }
    }
    return false;
  }
}
