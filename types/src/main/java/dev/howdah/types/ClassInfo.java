package dev.howdah.types;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the lattice needs to know about a class. Types in the answers are in terms of the class's
 * own {@link #templates} and of {@code static}; the asking type substitutes its arguments.
 */
public interface ClassInfo {
  /** The name as declared; unique for an anonymous class. */
  String name();

  /** The name as printed: {@code class@anonymous/file.php:3} for an anonymous class. */
  String displayName();

  ClassHandle handle();

  boolean isInterface();

  boolean isTrait();

  boolean isEnum();

  /** By its own modifier, so false for an interface. */
  boolean isAbstract();

  /** Final by keyword or by {@code @final}. */
  boolean isFinal();

  /** Whether PHP forbids extending it, as it does for enums and anonymous classes too. */
  boolean isFinalByKeyword();

  boolean isAnonymous();

  /** Whether PHP or one of its extensions declares it. */
  boolean isBuiltin();

  /** Whether this is the class with that {@link ClassHandle#key}, or extends or implements it. */
  boolean is(String classKey);

  /** Its own type parameters, in order; empty when it is not generic. */
  List<Template> templates();

  /** The class with these arguments, which may give it further members through a mixin. */
  default ClassInfo withTypeArguments(List<Type> arguments) {
    return this;
  }

  /**
   * This class or the ancestor with that key, with the arguments that it gets from here: {@code
   * Traversable<int, T>} for a {@code Collection<T>}. Null when it is not an ancestor.
   */
  @Nullable ClassInstance ancestor(String classKey);

  /** The names of an enum's cases, in order. */
  List<String> enumCaseNames();

  /** The constant that backs a case of an enum; null when there is none. */
  default @Nullable Type enumCaseValue(String name) {
    return null;
  }

  /** The only direct subtypes that a {@code @phpstan-sealed} class has; otherwise empty. */
  List<Type> allowedSubtypes();

  /** Whether the method is declared, inherited or magic by a tag, mixin or extension. */
  boolean hasMethod(String name);

  /** Like {@link #hasMethod}, for an instance or static property, whose name has no {@code $}. */
  boolean hasProperty(String name);

  /** Whether it declares or inherits the constant or enum case. */
  boolean hasConstant(String name);

  /**
   * Whether undeclared properties can exist: before PHP 8.2, by attribute, or through {@code __get}
   * and its kin.
   */
  boolean allowsDynamicProperties();

  /** The signatures of a method; empty when there is no such method. */
  List<Signature> methodSignatures(String name);

  /**
   * Whether a method exists that {@code [Foo::class, 'name']} cannot call; before PHP 8, none does.
   */
  boolean needsInstance(String method);

  /** The type read from a public instance property; null when there is no such property. */
  @Nullable Type publicPropertyType(String name);

  /** What {@code (array) $object} holds, by mangled name; null when the class cannot tell. */
  @Nullable Map<String, Type> castProperties();
}
