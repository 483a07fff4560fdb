package dev.howdah.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about objects and class names. Only Howdah implements it. */
public interface ObjectQuestions {
  Trinary isObject();

  /** Whether the values are cases of an enum. */
  Trinary isEnum();

  /**
   * Whether {@code clone} takes it. Like the questions that start with {@code can}, it is yes for
   * {@code mixed}.
   */
  Trinary isCloneable();

  /** Whether this is {@code static} or {@code $this}, as opposed to a named class. */
  boolean isStatic();

  /** Whether this is {@code $this}: the very object, and not just one of its class. */
  boolean isThis();

  /** The classes of an object type; empty when some part of it is not an instance of a class. */
  List<String> getObjectClassNames();

  /** Those of {@link #getObjectClassNames} that exist, with their type arguments. */
  List<ClassInstance> getObjectClasses();

  /** Every class name that occurs anywhere within, as it was written. */
  List<String> getReferencedClasses();

  /** The cases that make up this type, with an enum expanded; empty unless all of it is such. */
  List<Type> getEnumCases();

  /** The name of the case, when the type is written as exactly one. */
  @Nullable String enumCaseName();

  /** The properties, when this very type is an {@code object{...}}; keys are constant strings. */
  @Nullable ArrayShape asObjectShape();

  /** Whether it is a kind of value that has methods; no for {@code stdClass}. */
  Trinary canCallMethods();

  /** Whether it is a kind of value that has properties. */
  Trinary canAccessProperties();

  /** Whether it may stand before {@code ::}, as an object or a class string may. */
  Trinary canAccessConstants();

  /**
   * Maybe when only a subclass could have it, and yes for {@code mixed}. It disregards visibility.
   */
  Trinary hasMethod(String name);

  /** Like {@link #hasMethod}, for an instance or static property, whose name has no {@code $}. */
  Trinary hasProperty(String name);

  /** Like {@link #hasMethod}, for a constant or an enum case. */
  Trinary hasConstant(String name);

  /**
   * What a template of an ancestor, such as {@code Traversable}'s {@code TValue}, is here; {@link
   * Types#ERROR} without such an ancestor or template.
   */
  Type getTemplateType(String ancestorClass, String templateName);

  /**
   * The type of the objects that a class string names; {@link Types#ERROR} when it can name none.
   */
  Type getClassStringObjectType();

  /** An object type itself, or the objects that a class string names. */
  Type getObjectTypeOrClassStringObjectType();

  /** The plain class type behind {@code static} or {@code $this}; otherwise this type. */
  Type withoutStatic();
}
