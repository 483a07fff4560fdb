package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code get_debug_type}: its result, and what a known result says of the value. */
final class GetDebugTypeExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ComparisonAwareExtension {
  private static final List<String> NAMES =
      List.of("null", "bool", "int", "float", "string", "array");

  GetDebugTypeExtension() {
    super("get_debug_type");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    List<Type> names = new ArrayList<>();
    for (Type member : call.argumentType(0, Types.MIXED).unionMembers()) {
      String name = nameOf(call.scope().getReflectionProvider(), member);
      if (name == null) {
        return null;
      }
      names.add(Types.constantString(name));
    }
    return Types.union(names);
  }

  private static @Nullable String nameOf(ReflectionProvider reflection, Type value) {
    for (String name : NAMES) {
      Type named = typeNamed(name);
      if (named != null && named.isSuperTypeOf(value).yes()) {
        return name;
      }
    }
    List<ClassReflection> classes = reflection.classesOf(value);
    if (classes.size() != 1) {
      return null;
    }
    ClassReflection only = classes.get(0);
    if (!only.isAnonymous()) {
      return only.isFinal() || Types.exactObject(value).equals(value) ? only.name() : null;
    }
    ClassReflection parent = only.parent();
    List<ClassReflection> interfaces = only.directInterfaces();
    return (parent != null
            ? parent.name()
            : interfaces.isEmpty() ? "class" : interfaces.get(0).name())
        + "@anonymous";
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    return Equalities.byName(
        call,
        comparison,
        name -> NAMES.contains(name) ? typeNamed(name) : NamedInstances.exactly(reflection, name),
        name -> NAMES.contains(name) ? typeNamed(name) : NamedInstances.ifFinal(reflection, name));
  }

  private static @Nullable Type typeNamed(String name) {
    return switch (name) {
      case "null" -> Types.NULL;
      case "bool" -> Types.BOOL;
      case "int" -> Types.INT;
      case "float" -> Types.FLOAT;
      case "string" -> Types.STRING;
      case "array" -> Types.ARRAY;
      default -> null;
    };
  }
}
