package dev.howdah.types.internal.object;

import static dev.howdah.types.Trinary.MAYBE;
import static dev.howdah.types.Trinary.NO;
import static dev.howdah.types.Trinary.YES;
import static dev.howdah.types.Types.BOOL;
import static dev.howdah.types.Types.ERROR;
import static dev.howdah.types.Types.FLOAT;
import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.NON_NEGATIVE_INT;
import static dev.howdah.types.Types.NULL;
import static dev.howdah.types.Types.NUMBER;
import static dev.howdah.types.Types.NUMERIC_STRING;
import static dev.howdah.types.Types.STRING;
import static dev.howdah.types.Types.TRUE;
import static java.util.Objects.requireNonNull;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.PhpStrings;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.internal.callable.Signatures;
import dev.howdah.types.internal.generic.Instances;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An object type that answers from the declaration of its class. */
abstract class ClassBackedType extends InstanceType {
  abstract ClassHandle handle();

  List<Type> arguments() {
    return List.of();
  }

  List<Variance> variances() {
    return List.of();
  }

  public final @Nullable ClassInfo info() {
    return handle().resolve();
  }

  final @Nullable ClassInstance instance() {
    ClassInfo info = info();
    return info == null ? null : new Instances.Instance(info, arguments(), variances());
  }

  /** Whether no value can be of a subclass. */
  boolean isFinal() {
    ClassInfo info = info();
    return info != null && (info.isFinal() || info.isEnum());
  }

  final boolean inherits(String classKey) {
    ClassInfo info = info();
    return info != null && info.is(classKey);
  }

  final String displayName() {
    ClassInfo info = info();
    return info == null ? handle().name() : info.displayName();
  }

  private Trinary declares(Predicate<ClassInfo> test) {
    ClassInfo info = info();
    return info == null ? MAYBE : test.test(info) ? YES : isFinal() ? NO : MAYBE;
  }

  private Trinary declaresMember(Predicate<ClassInfo> test) {
    return declares(
        info ->
            test.test(info)
                || (!arguments().isEmpty() && test.test(info.withTypeArguments(arguments()))));
  }

  final List<Signature> signatures(String method) {
    ClassInstance instance = instance();
    return instance == null ? List.of() : Signatures.ofMethod(instance, method, this);
  }

  /** What a method returns, or null when there is no such method. */
  final @Nullable Type returned(String method) {
    List<Signature> signatures = signatures(method);
    return signatures.isEmpty() ? null : signatures.get(0).returnType();
  }

  @Override
  public String namedClass() {
    return handle().name();
  }

  @Override
  public List<String> getObjectClassNames() {
    ClassInfo info = info();
    return List.of(info == null ? handle().name() : info.name());
  }

  @Override
  public List<ClassInstance> getObjectClasses() {
    ClassInstance instance = instance();
    return instance == null ? List.of() : List.of(instance);
  }

  @Override
  public Trinary isEnum() {
    ClassInfo info = info();
    if (info == null || info.isEnum() || info.is("unitenum")) {
      return info == null ? MAYBE : YES;
    }
    return info.isInterface()
            && !info.is("stringable")
            && !info.is("throwable")
            && !info.is("datetimeinterface")
        ? MAYBE
        : NO;
  }

  @Override
  public Trinary canCallMethods() {
    return Trinary.of(!handle().key().equals("stdclass"));
  }

  @Override
  public Trinary hasMethod(String name) {
    return declaresMember(info -> info.hasMethod(name));
  }

  @Override
  public Trinary hasConstant(String name) {
    return declares(info -> info.hasConstant(name));
  }

  @Override
  public Trinary hasProperty(String name) {
    Trinary declared = declaresMember(info -> info.hasProperty(name));
    return declared.no() && requireNonNull(info()).allowsDynamicProperties() ? MAYBE : declared;
  }

  @Override
  public Type getTemplateType(String ancestorClass, String templateName) {
    ClassInstance instance = instance();
    return instance == null
        ? ERROR
        : Instances.argument(instance, PhpStrings.toLowerCase(ancestorClass), templateName, this);
  }

  @Override
  public Trinary isCallable() {
    return hasMethod("__invoke");
  }

  @Override
  public List<Signature> getCallSignatures() {
    List<Signature> declared =
        handle().key().equals("closure") ? List.of() : signatures("__invoke");
    return declared.isEmpty() ? super.getCallSignatures() : declared;
  }

  @Override
  public Trinary isIterable() {
    return declares(info -> info.is("traversable"));
  }

  @Override
  public Type getIterableKeyType() {
    return ObjectProtocols.iterated(this, ObjectProtocols.Side.KEY);
  }

  @Override
  public Type getIterableValueType() {
    return ObjectProtocols.iterated(this, ObjectProtocols.Side.VALUE);
  }

  @Override
  public Type getArraySize() {
    Type counted = inherits("countable") ? returned("count") : null;
    if (counted != null) {
      return counted.isInteger().yes() ? counted : NON_NEGATIVE_INT;
    }
    return isFinal() ? ERROR : NON_NEGATIVE_INT;
  }

  @Override
  public Trinary isOffsetAccessible() {
    return declares(info -> info.is("arrayaccess") || ObjectProtocols.hasNativeOffsets(info));
  }

  @Override
  public Trinary hasOffsetValueType(Type offset) {
    return ObjectProtocols.takesOffset(this, offset) ? isOffsetAccessible().and(MAYBE) : NO;
  }

  @Override
  public Type getOffsetValueType(Type offset) {
    if (inherits("simplexmlelement")) {
      return Types.addNull(this);
    }
    Type read = inherits("arrayaccess") ? ObjectProtocols.read(this, offset) : null;
    return read != null ? read : super.getOffsetValueType(offset);
  }

  @Override
  public Type setOffsetValueType(@Nullable Type offset, Type value, boolean unionValues) {
    return ObjectProtocols.takesWrite(this, offset == null ? NULL : offset, value)
        ? unsetOffset(MIXED)
        : ERROR;
  }

  @Override
  public Type setExistingOffsetValueType(Type offset, Type value) {
    return unsetOffset(offset);
  }

  private boolean isNumberLike() {
    return inherits("simplexmlelement") || inherits("gmp");
  }

  @Override
  public Type toBoolean() {
    return isNumberLike() || inherits("bcmath\\number") ? BOOL : TRUE;
  }

  @Override
  public Type toNumber() {
    return isNumberLike() || inherits("bcmath\\number") ? NUMBER : ERROR;
  }

  @Override
  public Type toInteger() {
    return isNumberLike() || inherits("curlhandle") || inherits("curlmultihandle") ? INT : ERROR;
  }

  @Override
  public Type toFloat() {
    return isNumberLike() ? FLOAT : ERROR;
  }

  @Override
  public Type toStringType() {
    if (inherits("bcmath\\number") || inherits("gmp")) {
      return NUMERIC_STRING;
    }
    Type text = returned("__toString");
    return text == null ? ERROR : text.isString().yes() ? text : STRING;
  }

  @Override
  public Type toArray() {
    return ObjectProtocols.toArray(this);
  }
}
