package dev.howdah.types.internal.object;

import static dev.howdah.types.Types.remove;
import static dev.howdah.types.Types.union;

import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Precision;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verdict;
import dev.howdah.types.internal.array.Oversized;
import dev.howdah.types.internal.base.BaseType;
import dev.howdah.types.internal.base.Identity;
import dev.howdah.types.internal.base.Style;
import dev.howdah.types.internal.generic.Instances;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The instances of a class, with optional type arguments and an optional subtracted type. */
public final class ObjectType extends ClassBackedType {
  private final ClassHandle handle;
  private final List<Type> arguments;
  private final List<Variance> variances;
  private final @Nullable Type subtracted;
  private final boolean exact;
  private final int depth;
  private final int entries;

  private ObjectType(
      ClassHandle handle,
      List<Type> arguments,
      List<Variance> variances,
      @Nullable Type subtracted,
      boolean exact) {
    int deepest = -1;
    int nested = 0;
    for (int i = 0; i < arguments.size(); i++) {
      BaseType argument = (BaseType) arguments.get(i);
      deepest = Math.max(deepest, argument.depth());
      nested += argument.depth() > 0 ? argument.entries() + 1 : 0;
    }
    this.handle = handle;
    this.arguments = arguments;
    this.variances = variances;
    this.subtracted = subtracted;
    this.exact = exact;
    this.depth = deepest + 1;
    this.entries = nested;
  }

  public static Type of(ClassHandle handle, List<Type> arguments, List<Variance> variances) {
    boolean projected = false;
    for (int i = 0; i < variances.size(); i++) {
      projected |= variances.get(i) != Variance.INVARIANT;
    }
    return new ObjectType(
        handle,
        Identity.map(List.copyOf(arguments), ObjectType::asArgument),
        projected ? List.copyOf(variances) : List.of(),
        null,
        false);
  }

  private static Type asArgument(Type type) {
    return inexact(Oversized.bounded(type));
  }

  public static Type exact(Type type) {
    if (type instanceof ObjectType object) {
      return new ObjectType(object.handle, object.arguments, object.variances, null, true);
    }
    return isPlainUnion(type) ? type.mapParts(ObjectType::exact) : type;
  }

  public static Type inexact(Type type) {
    if (type instanceof ObjectType object) {
      return object.exact
          ? new ObjectType(object.handle, object.arguments, object.variances, null, false)
          : object;
    }
    return isPlainUnion(type) ? type.mapParts(ObjectType::inexact) : type;
  }

  public boolean isExact() {
    return exact;
  }

  @Override
  public ClassHandle handle() {
    return handle;
  }

  @Override
  public List<Type> arguments() {
    return arguments;
  }

  @Override
  List<Variance> variances() {
    return variances;
  }

  @Override
  public boolean isFinal() {
    return exact || super.isFinal();
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public int entries() {
    return entries;
  }

  @Override
  public Verdict covers(BaseType other) {
    return ObjectRelations.covers(this, other);
  }

  @Override
  public Verdict takes(BaseType other, boolean strictTypes) {
    return ObjectRelations.takes(this, other);
  }

  @Override
  public @Nullable Type getSubtractedType() {
    return subtracted;
  }

  @Override
  public Type without(BaseType other) {
    if (!(other instanceof ClassBackedType || other.isIntersection()) || exact) {
      return this;
    }
    List<Type> subtypes = isSealed() ? List.of() : subtypes();
    if (subtracted == null && subtypes.contains(other)) {
      return remove(union(subtypes), other);
    }
    return withoutSubtraction().isSuperTypeOf(other).yes()
        ? withSubtraction(subtracted == null ? other : union(subtracted, other))
        : this;
  }

  private boolean isSealed() {
    ClassInfo info = info();
    return info != null && (info.isEnum() || !allowedSubtypes(info).isEmpty());
  }

  /** All that an instance can be: the cases of an enum, or the subtypes of a sealed class. */
  private List<Type> sealedSubtypes() {
    ClassInfo info = info();
    if (info == null || !info.isEnum()) {
      return info == null ? List.of() : allowedSubtypes(info);
    }
    List<Type> cases = new ArrayList<>();
    for (String name : info.enumCaseNames()) {
      cases.add(new EnumCaseType(handle, name));
    }
    return cases;
  }

  /** Those of a sealed class, or of an interface that only PHP's own classes may implement. */
  public List<Type> subtypes() {
    return switch (handle.key()) {
      case "datetimeinterface" -> classes("DateTimeImmutable", "DateTime");
      case "throwable" -> classes("Error", "Exception");
      default -> sealedSubtypes();
    };
  }

  /**
   * A list that names the class itself or an unrelated one is ignored, since following it might
   * never end.
   */
  private List<Type> allowedSubtypes(ClassInfo info) {
    for (Type subtype : info.allowedSubtypes()) {
      for (ClassInstance instance : subtype.getObjectClasses()) {
        if (!instance.info().is(handle.key()) || info.is(instance.info().handle().key())) {
          return List.of();
        }
      }
    }
    return info.allowedSubtypes();
  }

  private List<Type> classes(String first, String second) {
    return List.of(
        Types.object(handle.symbols().classHandle(first)),
        Types.object(handle.symbols().classHandle(second)));
  }

  /** The subtypes that a subtraction leaves. */
  public List<Type> subtypesLeft(@Nullable Type gone) {
    List<Type> left = new ArrayList<>(sealedSubtypes());
    if (gone != null) {
      left.removeIf(subtype -> gone.isSuperTypeOf(subtype).yes());
    }
    return left;
  }

  @Override
  public Type withSubtraction(@Nullable Type type) {
    if (type != null && isSealed()) {
      List<Type> left = subtypesLeft(type);
      if (left.size() < 2) {
        return union(left);
      }
    }
    return new ObjectType(handle, arguments, variances, type, false);
  }

  @Override
  public List<Type> getEnumCases() {
    ClassInfo info = info();
    return info != null && info.isEnum() ? subtypesLeft(subtracted) : List.of();
  }

  @Override
  public List<Type> getFiniteTypes() {
    return getEnumCases();
  }

  @Override
  public Type generalize(Precision precision) {
    return inexact(this);
  }

  @Override
  public Type mapParts(UnaryOperator<Type> mapper) {
    return rebuilt(
        Identity.map(arguments, mapper), subtracted == null ? null : mapper.apply(subtracted));
  }

  @Override
  public Type mapPositioned(Variance position, BiFunction<Type, Variance, Type> mapper) {
    ClassInfo info = arguments.isEmpty() ? null : info();
    List<Template> templates = info == null ? List.of() : info.templates();
    List<Type> mapped = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      Variance variance = Instances.variance(variances, i);
      if (variance == Variance.INVARIANT && i < templates.size()) {
        variance = templates.get(i).variance();
      }
      mapped.add(mapper.apply(arguments.get(i), position.compose(variance)));
    }
    return rebuilt(
        mapped.equals(arguments) ? arguments : mapped,
        subtracted == null ? null : mapper.apply(subtracted, position));
  }

  private Type rebuilt(List<Type> mapped, @Nullable Type gone) {
    if (Identity.same(mapped, arguments) && Identity.same(gone, subtracted)) {
      return this;
    }
    return new ObjectType(
        handle, Identity.map(List.copyOf(mapped), ObjectType::asArgument), variances, gone, exact);
  }

  @Override
  public String print(Style style) {
    return displayName() + style.subtraction(subtracted) + printArguments(style);
  }

  String printArguments(Style style) {
    StringJoiner out = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (int i = 0; i < arguments.size(); i++) {
      Variance variance = Instances.variance(variances, i);
      out.add(
          variance == Variance.BIVARIANT
              ? "*"
              : (variance == Variance.INVARIANT ? "" : variance.describe() + " ")
                  + style.print(arguments.get(i)));
    }
    return out.toString();
  }

  @Override
  public int computeHash() {
    return handle.key().hashCode() + 31 * arguments.hashCode() + 961 * Objects.hashCode(subtracted);
  }

  @Override
  public boolean sameAs(BaseType other) {
    return other instanceof ObjectType that
        && handle.key().equals(that.handle.key())
        && exact == that.exact
        && arguments.equals(that.arguments)
        && variances.equals(that.variances)
        && Objects.equals(subtracted, that.subtracted);
  }
}
