package dev.howdah.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about objects and class names. Only Howdah implements it. */
public interface ObjectQuestions {
  Trinary isObject();

  Trinary isEnum();

  Trinary isCloneable();

  /** Whether this is {@code static} or {@code $this}, as opposed to a named class. */
  boolean isStatic();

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

  Trinary canCallMethods();

  Trinary canAccessProperties();

  Trinary canAccessConstants();

  Trinary hasMethod(String name);

  Trinary hasProperty(String name);

  Trinary hasConstant(String name);

  /** What a template of an ancestor, such as {@code Traversable}'s {@code TValue}, is here. */
  Type getTemplateType(String ancestorClass, String templateName);

  /** The type of the objects that a class string names. */
  Type getClassStringObjectType();

  /** An object type itself, or the objects that a class string names. */
  Type getObjectTypeOrClassStringObjectType();

  /** The plain class type behind {@code static} or {@code $this}; otherwise this type. */
  Type withoutStatic();
}
