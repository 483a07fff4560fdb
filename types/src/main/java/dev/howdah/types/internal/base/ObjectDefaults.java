package dev.howdah.types.internal.base;

import static dev.howdah.types.Types.CALLABLE;
import static dev.howdah.types.Types.OBJECT;

import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Routes the questions about objects and callables through {@link Lifting}. */
interface ObjectDefaults extends Lifting {
  @Override
  default Trinary isObject() {
    return is(OBJECT, Type::isObject);
  }

  @Override
  default Trinary isEnum() {
    return is(OBJECT, Type::isEnum);
  }

  @Override
  default Trinary isCloneable() {
    return worksAsObject(Type::isCloneable);
  }

  @Override
  default Trinary canCallMethods() {
    return worksAsObject(Type::canCallMethods);
  }

  @Override
  default Trinary canAccessProperties() {
    return worksAsObject(Type::canAccessProperties);
  }

  @Override
  default Trinary canAccessConstants() {
    return worksAsObject(Type::canAccessConstants);
  }

  @Override
  default Trinary isCallable() {
    return supports(CALLABLE, Type::isCallable);
  }

  @Override
  default Trinary hasMethod(String name) {
    return offersMember(part -> part.hasMethod(name));
  }

  @Override
  default Trinary hasProperty(String name) {
    return offersMember(part -> part.hasProperty(name));
  }

  @Override
  default Trinary hasConstant(String name) {
    return offersMember(part -> part.hasConstant(name));
  }

  @Override
  default List<String> getObjectClassNames() {
    return collect(Type::getObjectClassNames);
  }

  @Override
  default List<ClassInstance> getObjectClasses() {
    return collect(Type::getObjectClasses);
  }

  @Override
  default List<Type> getEnumCases() {
    return collect(Type::getEnumCases);
  }

  @Override
  default List<Signature> getCallSignatures() {
    return collect(Type::getCallSignatures);
  }

  @Override
  default @Nullable String enumCaseName() {
    return single(Type::enumCaseName);
  }

  @Override
  default Type getTemplateType(String ancestorClass, String templateName) {
    return derive(part -> part.getTemplateType(ancestorClass, templateName));
  }

  @Override
  default Type getClassStringObjectType() {
    return derive(Type::getClassStringObjectType);
  }

  @Override
  default Type getObjectTypeOrClassStringObjectType() {
    return convert(Type::getObjectTypeOrClassStringObjectType);
  }
}
