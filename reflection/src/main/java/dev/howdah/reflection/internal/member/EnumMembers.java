package dev.howdah.reflection.internal.member;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.synthetic.Provenance;
import dev.howdah.reflection.internal.synthetic.SyntheticMethod;
import dev.howdah.reflection.internal.synthetic.SyntheticProperty;
import dev.howdah.types.Parameter;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The members that PHP gives every enum. */
public final class EnumMembers {
  private EnumMembers() {}

  static List<MethodReflection> methods(MemberOwner owner) {
    if (owner.summary().kind() != ClassKind.ENUM) {
      return List.of();
    }
    MethodReflection cases = method(owner, "cases", () -> cases(owner.reflection()));
    if (owner.summary().backingType() == null) {
      return List.of(cases);
    }
    return List.of(
        cases,
        method(owner, "from", () -> from(owner, false)),
        method(owner, "tryFrom", () -> from(owner, true)));
  }

  private static MethodReflection method(
      MemberOwner owner, String name, Supplier<Signature> signature) {
    return SyntheticMethod.onClass(
        owner.reflection(),
        name,
        Provenance.PHP,
        owner.dependent().lazy(signature, () -> Signature.UNKNOWN)::get);
  }

  private static Signature cases(ClassReflection owner) {
    ShapeBuilder cases = ShapeBuilder.empty();
    for (String name : owner.enumCaseNames()) {
      cases.set(null, Types.enumCase(owner.handle(), name));
    }
    return Signature.builder()
        .returnType(cases.build())
        .nativeReturnType(Types.ARRAY)
        .pure(Trinary.YES)
        .throwType(Types.VOID)
        .build();
  }

  private static Signature from(MemberOwner owner, boolean orNull) {
    ReflectionProvider provider = owner.environment().provider();
    Type scalar = Types.union(Types.INT, Types.STRING);
    Type result = orNull ? Types.addNull(owner.reflection().type()) : owner.reflection().type();
    return Signature.builder()
        .parameters(List.of(Parameter.builder("value", scalar).nativeType(scalar).build()))
        .returnType(result)
        .nativeReturnType(result)
        .pure(Trinary.YES)
        .throwType(
            orNull
                ? null
                : Types.union(provider.objectType("ValueError"), provider.objectType("TypeError")))
        .build();
  }

  static List<PropertyReflection> properties(MemberOwner owner) {
    ClassSummary summary = owner.summary();
    if (summary.kind() == ClassKind.ENUM) {
      PropertyReflection name = ofCases(owner, "name", () -> Types.STRING);
      return summary.backingType() == null
          ? List.of(name)
          : List.of(
              name,
              ofCases(owner, "value", () -> requireNonNull(owner.reflection().backingType())));
    }
    return switch (summary.header().name()) {
      case "UnitEnum" ->
          List.of(
              SyntheticProperty.ofEnum(
                  owner.reflection(), "name", () -> Types.STRING, () -> Types.NON_FALSY_STRING));
      case "BackedEnum" -> {
        Type scalar = Types.union(Types.INT, Types.STRING);
        yield List.of(
            SyntheticProperty.ofEnum(owner.reflection(), "value", () -> scalar, () -> scalar));
      }
      default -> List.of();
    };
  }

  private static PropertyReflection ofCases(
      MemberOwner owner, String property, Supplier<Type> nativeType) {
    ClassReflection declaring = owner.reflection();
    Lazy<Type> type =
        owner
            .dependent()
            .lazy(
                () -> read(declaring, property, declaring.enumCaseNames(), nativeType.get()),
                nativeType);
    return SyntheticProperty.ofEnum(declaring, property, nativeType, type::get);
  }

  /**
   * The {@code name} or {@code value} property of an enum, for a receiver that can only be some of
   * its cases.
   */
  public static PropertyReflection narrow(PropertyReflection property, List<Type> cases) {
    List<String> names = new ArrayList<>(cases.size());
    for (Type enumCase : cases) {
      names.add(requireNonNull(enumCase.enumCaseName()));
    }
    Type type = read(property.declaringClass(), property.name(), names, property.nativeType());
    return SyntheticProperty.ofEnum(
        property.declaringClass(), property.name(), property::nativeType, () -> type);
  }

  private static Type read(
      ClassReflection owner, String property, List<String> cases, Type fallback) {
    List<Type> types = new ArrayList<>(cases.size());
    for (String name : cases) {

      Type type = property.equals("name") ? Types.constantString(name) : owner.enumCaseValue(name);
      types.add(type == null || type.isMixed() ? fallback : type);
    }
    return types.isEmpty() ? fallback : Types.union(types);
  }
}
