package dev.howdah.testing.api;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a type as lines that each hold one promise, so that a lost line is a broken promise. */
final class ApiSignatures {
  /** Ends the line of a method that users' classes have to implement. */
  static final String REQUIRED = " (required)";

  private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;

  private ApiSignatures() {}

  static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /**
   * Each line starts with the type's name and a colon. An open type is one that users implement.
   */
  static List<String> of(Class<?> type, boolean open) {
    Set<String> members = new TreeSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        members.add(
            field.getName()
                + " -> "
                + name(field.getAnnotatedType())
                + modifiers(field.getModifiers()));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        members.add(executable("new", constructor, ""));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method.getModifiers()) && !method.isSynthetic()) {
        boolean required = open && Modifier.isAbstract(method.getModifiers());
        String result = " -> " + name(method.getAnnotatedReturnType());
        members.add(executable(method.getName(), method, result) + (required ? REQUIRED : ""));
      }
    }
    return Stream.concat(header(type, open).stream(), members.stream())
        .map(
            line ->
                type.getCanonicalName() + ": " + line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""))
        .toList();
  }

  private static List<String> header(Class<?> type, boolean open) {
    List<String> lines = new ArrayList<>();
    lines.add(kind(type) + variables(type.getTypeParameters()));
    if (open) {
      lines.add("open to users");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class) && !type.isEnum())
        .map(parent -> "is a " + parent.getTypeName())
        .sorted()
        .forEach(lines::add);
    return lines;
  }

  private static String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    if (type.isInterface()) {
      return "interface";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  private static String executable(String name, Executable executable, String result) {
    String parameters =
        join(Stream.of(executable.getAnnotatedParameterTypes()).map(ApiSignatures::name));
    String thrown = join(Stream.of(executable.getGenericExceptionTypes()).map(Type::getTypeName));
    return name
        + variables(executable.getTypeParameters())
        + "("
        + (executable.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + ")"
        + result
        + (thrown.isEmpty() ? "" : " throws " + thrown)
        + modifiers(executable.getModifiers());
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : "<" + join(Stream.of(variables).map(ApiSignatures::bounded)) + ">";
  }

  private static String bounded(TypeVariable<?> variable) {
    String bounds =
        Stream.of(variable.getBounds()).map(Type::getTypeName).collect(Collectors.joining(" & "));
    return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }

  private static String name(AnnotatedType type) {
    return type.getType().getTypeName() + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
  }

  private static String modifiers(int modifiers) {
    return (modifiers & SHOWN) == 0 ? "" : " [" + Modifier.toString(modifiers & SHOWN) + "]";
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }
}
