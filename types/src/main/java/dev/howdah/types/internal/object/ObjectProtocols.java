package dev.howdah.types.internal.object;

import static dev.howdah.types.Types.ARRAY;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.constantString;

import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.array.ArrayType;
import dev.howdah.types.internal.array.HasOffsetType;
import dev.howdah.types.internal.array.ShapeDraft;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.LeafType;
import dev.howdah.types.internal.base.MixedType;
import dev.howdah.types.internal.callable.Signatures;
import dev.howdah.types.internal.generic.Instances;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Iteration, offsets and the array cast of objects, read from their classes. */
final class ObjectProtocols {
  private static final int AGGREGATE_DEPTH = 4;
  private static final int CAST_PROPERTIES = 16;
  private static final List<String> NATIVE_OFFSETS =
      List.of(
          "domnamednodemap",
          "domnodelist",
          "dom\\namednodemap",
          "dom\\nodelist",
          "dom\\htmlcollection",
          "dom\\dtdnamednodemap",
          "dom\\tokenlist",
          "pdorow",
          "resourcebundle",
          "ffi\\cdata",
          "simplexmlelement",
          "threaded");

  /** The keys or the values of an iteration, with the template and the method that give them. */
  enum Side {
    KEY("TKey", "key"),
    VALUE("TValue", "current");

    private final String template;
    private final String method;

    Side(String template, String method) {
      this.template = template;
      this.method = method;
    }
  }

  private ObjectProtocols() {}

  /** Whether the engine gives the class offsets without {@code ArrayAccess}. */
  static boolean hasNativeOffsets(ClassInfo info) {
    for (String key : NATIVE_OFFSETS) {
      if (info.is(key)) {
        return true;
      }
    }
    return false;
  }

  static Type iterated(ClassBackedType object, Side side) {
    return iterated(object, side, 0);
  }

  private static Type iterated(ClassBackedType object, Side side, int depth) {
    ClassInfo info = object.info();
    if (info == null || !info.is("traversable")) {
      return ERROR;
    }
    Type inner =
        info.is("iteratoraggregate") && depth < AGGREGATE_DEPTH
            ? object.returned("getIterator")
            : null;
    Type found = inner == null ? MIXED : iteratedParts(inner, side, depth + 1);
    if (isKnown(found)) {
      return found;
    }
    found = object.getTemplateType("Traversable", side.template);
    if (isKnown(found)) {
      return found;
    }
    Type current = info.is("iterator") ? object.returned(side.method) : null;
    return current != null ? current : MIXED;
  }

  /** Walks the parts here, so that an aggregate that returns itself runs into the depth limit. */
  private static Type iteratedParts(Type type, Side side, int depth) {
    if (type instanceof ClassBackedType object) {
      return iterated(object, side, depth);
    }
    if (!(type instanceof LeafType)) {
      return ((BaseType) type).derive(part -> iteratedParts(part, side, depth));
    }
    return side == Side.KEY ? type.getIterableKeyType() : type.getIterableValueType();
  }

  private static boolean isKnown(Type type) {
    return !(type instanceof MixedType) || type.isExplicitMixed();
  }

  static @Nullable Type read(ClassBackedType object, Type offset) {
    List<Signature> getters = object.signatures("offsetGet");
    return getters.isEmpty()
        ? null
        : Signatures.applied(getters.get(0), List.of(offset)).returnType();
  }

  static boolean takesOffset(ClassBackedType object, Type offset) {
    return !setterParameter(object, 0).isSuperTypeOf(offset).no();
  }

  static boolean takesWrite(ClassBackedType object, Type offset, Type value) {
    return fits(setterParameter(object, 0), offset) && fits(setterParameter(object, 1), value);
  }

  private static boolean fits(Type declared, Type given) {
    return given.isMixed() || declared.isSuperTypeOf(given).yes();
  }

  private static Type setterParameter(ClassBackedType object, int position) {
    List<Signature> setters =
        object.inherits("arrayaccess") ? object.signatures("offsetSet") : List.of();
    return setters.isEmpty() || setters.get(0).parameters().size() <= position
        ? MIXED
        : setters.get(0).parameters().get(position).type();
  }

  static Type toArray(ClassBackedType object) {
    ClassInstance instance = object.instance();
    Map<String, Type> properties = instance == null ? null : instance.info().castProperties();
    if (instance == null
        || properties == null
        || (!object.isFinal() && properties.size() > CAST_PROPERTIES)) {
      return ARRAY;
    }
    ShapeDraft shape = new ShapeDraft();
    List<HasOffsetType> known = new ArrayList<>();
    properties.forEach(
        (name, declared) -> {
          Type value = Instances.substitute(instance, declared, Variance.COVARIANT, object);
          shape.set(constantString(name), value, false);
          known.add(new HasOffsetType(constantString(name), value));
        });
    return object.isFinal() ? shape.build() : ArrayType.of(MIXED, MIXED, 0, known);
  }
}
