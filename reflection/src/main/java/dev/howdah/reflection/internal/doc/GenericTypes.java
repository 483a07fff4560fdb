package dev.howdah.reflection.internal.doc;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The PHPDoc types that are written with angle brackets. */
final class GenericTypes {
  private static final int MAX_LISTED_MASKS = 128;

  private GenericTypes() {}

  static Type resolve(GenericTypeNode node, TypeResolver resolver) {
    String word = Ascii.toLower(node.baseType().name());
    if (word.equals("int")) {
      return range(node.arguments(), resolver);
    }
    List<Type> arguments = resolver.resolveAll(node.arguments());
    Type first = arguments.get(0);
    boolean single = arguments.size() == 1;
    return switch (word) {
      case "array" -> array(arguments);
      case "non-empty-array" ->
          arguments.size() > 2 ? Types.ERROR : Types.nonEmpty(array(arguments));
      case "list" -> single ? Types.list(first) : Types.ERROR;
      case "non-empty-list" -> single ? Types.nonEmpty(Types.list(first)) : Types.ERROR;
      case "iterable" -> iterable(arguments);
      case "class-string", "interface-string" ->
          single && (first.isObject().yes() || first.isMixed())
              ? Types.classString(first)
              : Types.ERROR;
      case "enum-string" ->
          single
              ? Types.classString(
                  Types.intersect(first, resolver.provider().objectType("UnitEnum")))
              : Types.ERROR;
      case "key-of" -> single ? Types.keyOf(first) : Types.ERROR;
      case "value-of" -> single ? Types.valueOf(first) : Types.ERROR;
      case "int-mask-of" -> single ? mask(first) : Types.ERROR;
      case "int-mask" -> mask(Types.union(arguments));
      case "__benevolent" -> single ? Types.benevolent(first) : Types.ERROR;
      case "new" -> single ? Types.newObject(first) : Types.ERROR;
      case "template-type" ->
          arguments.size() == 3
              ? Types.templateTypeOf(first, arguments.get(1), arguments.get(2))
              : Types.ERROR;
      case "static" -> genericStatic(resolver.context().classReflection(), arguments, node);
      default -> ofClass(resolver.resolve(node.baseType()), arguments, node, resolver.provider());
    };
  }

  private static Type array(List<Type> arguments) {
    if (arguments.size() != 2) {
      return arguments.size() == 1 ? Types.array(Types.MIXED, arguments.get(0)) : Types.ERROR;
    }
    Type key = arrayKey(arguments.get(0));
    boolean oneKey =
        key.asTemplate() == null && (key.intValue() != null || key.stringValue() != null);
    return oneKey
        ? ShapeBuilder.empty().set(key, arguments.get(1), true).build()
        : Types.array(key, arguments.get(1));
  }

  private static Type arrayKey(Type written) {
    if (written.hasUnresolvedParts() && written.asTemplate() == null) {
      return written;
    }
    Type key = written.asTemplate() != null ? written : written.toArrayKey();
    Type legal = Types.union(Types.INT, Types.STRING);
    return key.isError() || legal.isSuperTypeOf(key).yes() ? key : Types.intersect(key, legal);
  }

  private static Type iterable(List<Type> arguments) {
    return switch (arguments.size()) {
      case 1 -> Types.iterable(Types.EXPLICIT_MIXED, arguments.get(0));
      case 2 -> Types.iterable(arguments.get(0), arguments.get(1));
      default -> Types.ERROR;
    };
  }

  private static Type range(List<TypeNode> bounds, TypeResolver resolver) {
    if (bounds.size() != 2) {
      return Types.ERROR;
    }
    Long min = bound(bounds.get(0), "min", Long.MIN_VALUE, resolver);
    Long max = bound(bounds.get(1), "max", Long.MAX_VALUE, resolver);
    return min == null || max == null ? Types.ERROR : Types.intRange(min, max);
  }

  private static @Nullable Long bound(
      TypeNode node, String openWord, long open, TypeResolver resolver) {
    if (node instanceof IdentifierTypeNode word && word.name().equals(openWord)) {
      return open;
    }
    return resolver.resolve(node).intValue();
  }

  /** Every combination of the flags, or the range that they span when there are too many. */
  private static Type mask(Type flags) {
    List<Type> members = flags.isInteger().yes() ? flags.getFiniteTypes() : List.of();
    if (members.isEmpty()) {
      return Types.ERROR;
    }
    TreeSet<Long> values = new TreeSet<>(List.of(0L));
    long all = 0;
    for (Type member : members) {
      long flag = member.intMin();
      all |= flag;
      if (values.size() > MAX_LISTED_MASKS) {
        continue;
      }
      for (long value : List.copyOf(values)) {
        values.add(value | flag);
      }
    }
    if (values.size() > MAX_LISTED_MASKS) {
      return all < 0 ? Types.INT : Types.intRange(0, all);
    }
    if (values.last() - values.first() == values.size() - 1L) {
      return Types.intRange(values.first(), values.last());
    }
    List<Type> types = new ArrayList<>();
    for (long value : values) {
      types.add(Types.constantInt(value));
    }
    return Types.union(types);
  }

  private static Type genericStatic(
      @Nullable ClassReflection self, List<Type> arguments, GenericTypeNode node) {
    return self == null
        ? Types.ERROR
        : Types.staticType(
            Types.object(self.handle(), arguments, variances(node, arguments.size())));
  }

  private static Type ofClass(
      Type base, List<Type> arguments, GenericTypeNode node, ReflectionProvider provider) {
    List<String> names = base.getObjectClassNames();
    if (names.size() != 1) {
      return base.isIterable().yes() && arguments.size() <= 2
          ? Types.intersect(base, iterable(arguments))
          : Types.ERROR;
    }
    List<ClassInstance> known = base.getObjectClasses();
    if (known.isEmpty() || !(known.get(0).info() instanceof ClassReflection declaration)) {
      return Types.object(
          provider.classHandle(names.get(0)), arguments, variances(node, arguments.size()));
    }
    int expected = declaration.templateCount();
    if (arguments.size() < expected) {
      List<Type> spelledOut = shortIterator(declaration.handle().key(), arguments);
      if (spelledOut != null) {
        return Types.object(declaration.handle(), spelledOut);
      }
      addDefaults(declaration, arguments);
    }
    boolean describesItems =
        expected == 0 ? arguments.size() <= 2 : arguments.size() == 1 && expected > 1;
    if (describesItems && declaration.is("traversable")) {
      return Types.intersect(base, iterable(arguments));
    }
    return Types.object(declaration.handle(), arguments, variances(node, arguments.size()));
  }

  /**
   * PHP's iterators may be written with only their value type, or only their key and value types.
   */
  private static @Nullable List<Type> shortIterator(String classKey, List<Type> arguments) {
    Type any = Types.EXPLICIT_MIXED;
    Type key = arguments.size() == 1 ? any : arguments.get(0);
    Type value = arguments.get(arguments.size() - 1);
    return switch (classKey) {
      case "traversable", "iterator", "iteratoraggregate" -> List.of(key, value);
      case "generator" -> arguments.size() <= 2 ? List.of(key, value, any, any) : null;
      default -> null;
    };
  }

  private static void addDefaults(ClassReflection declaration, List<Type> arguments) {
    List<Template> templates = declaration.templates();
    while (arguments.size() < templates.size()) {
      Template template = templates.get(arguments.size());
      Type defaultType = template.defaultType();
      if (defaultType == null) {
        return;
      }
      arguments.add(
          Substitutions.templates(
              defaultType, template.owner(), TemplateMap.of(templates, arguments)));
    }
  }

  private static List<Variance> variances(GenericTypeNode node, int count) {
    List<Variance> variances = new ArrayList<>(Collections.nCopies(count, Variance.INVARIANT));
    boolean projected = false;
    for (int i = 0; i < node.variances().size(); i++) {
      variances.set(i, Tags.variance(node.variances().get(i)));
      projected |= variances.get(i) != Variance.INVARIANT;
    }
    return projected ? variances : List.of();
  }
}
