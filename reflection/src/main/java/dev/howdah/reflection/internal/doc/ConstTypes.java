package dev.howdah.reflection.internal.doc;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.ArrayConstNode;
import dev.howdah.phpdoc.ast.BooleanConstNode;
import dev.howdah.phpdoc.ast.ConstItemNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.FetchConstNode;
import dev.howdah.phpdoc.ast.FloatConstNode;
import dev.howdah.phpdoc.ast.IntegerConstNode;
import dev.howdah.phpdoc.ast.NullConstNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The types of the literals and constants in PHPDoc. */
final class ConstTypes {
  private ConstTypes() {}

  static Type resolve(ConstNode node, TypeResolver resolver) {
    if (node instanceof StringConstNode string) {
      return Types.constantString(string.value(), resolver.provider());
    }
    if (node instanceof IntegerConstNode integer) {
      Long value = integer.value();
      return Types.constantInt(
          value != null ? value : integer.text().startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE);
    }
    if (node instanceof FloatConstNode number) {
      return Types.constantFloat(number.value());
    }
    if (node instanceof BooleanConstNode bool) {
      return Types.bool(bool.value());
    }
    if (node instanceof FetchConstNode fetch) {
      return fetch(fetch, resolver);
    }
    if (node instanceof ArrayConstNode array) {
      ShapeBuilder builder = ShapeBuilder.empty();
      for (ConstItemNode item : array.items()) {
        ConstNode key = item.key();
        builder.set(key == null ? null : resolve(key, resolver), resolve(item.value(), resolver));
      }
      return builder.build();
    }
    return node instanceof NullConstNode ? Types.NULL : Types.ERROR;
  }

  private static Type fetch(FetchConstNode node, TypeResolver resolver) {
    String className = node.className();
    if (className == null) {
      return Objects.requireNonNullElse(resolver.globalConstant(node.name()), Types.ERROR);
    }
    ClassReflection owner = resolver.findClass(className);
    if (owner == null) {
      return Types.ERROR;
    }
    if (Ascii.equalsLower(node.name(), "class")) {
      return Types.classNameString(owner.handle());
    }
    DocEnvironment environment = resolver.context().environment();
    if (node.name().indexOf('*') < 0) {
      ClassConstantReflection constant = owner.findConstant(node.name());
      return constant == null ? Types.ERROR : environment.classConstantType(constant);
    }
    List<Type> matching = new ArrayList<>();
    for (ClassConstantReflection constant : owner.constants()) {
      if (matches(node.name(), constant.name())) {
        matching.add(environment.classConstantType(constant));
      }
    }
    return matching.isEmpty() ? Types.ERROR : Types.union(matching);
  }

  /** Matches a pattern with at least one {@code *}. */
  private static boolean matches(String pattern, String name) {
    int star = pattern.indexOf('*');
    if (!name.regionMatches(0, pattern, 0, star)) {
      return false;
    }
    int position = star;
    for (int next = pattern.indexOf('*', star + 1);
        next >= 0;
        next = pattern.indexOf('*', star + 1)) {
      position = name.indexOf(pattern.substring(star + 1, next), position);
      if (position < 0) {
        return false;
      }
      position += next - star - 1;
      star = next;
    }
    return name.substring(position).endsWith(pattern.substring(star + 1));
  }
}
