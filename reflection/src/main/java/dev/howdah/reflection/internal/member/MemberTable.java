package dev.howdah.reflection.internal.member;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.PropertySummary;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The native members of a class, in PHP's order of precedence: its own, its traits', its parent's,
 * its interfaces'.
 */
public final class MemberTable {
  private final MemberOwner owner;
  private final Map<String, MethodReflection> methods = new LinkedHashMap<>();

  /** Spares most look-ups the folding of case. */
  private final Map<String, MethodReflection> methodsAsSpelled = new HashMap<>();

  private final Map<String, NativeMethod> abstractTraitMethods = new HashMap<>();
  private final Map<String, PropertyReflection> properties = new LinkedHashMap<>();
  private final Map<String, ClassConstantReflection> constants = new LinkedHashMap<>();
  private @Nullable MethodReflection constructor;

  private MemberTable(MemberOwner owner) {
    this.owner = owner;
  }

  public static MemberTable empty(MemberOwner owner) {
    return new MemberTable(owner);
  }

  /** Reads no docblock and no type, so it cannot run into a cycle. */
  public static MemberTable of(MemberOwner owner) {
    MemberTable table = new MemberTable(owner);
    table.addOwn();
    for (MemberOwner trait : owner.traitOwners()) {
      table.addTrait(trait);
    }
    table.constructor = table.ownConstructor();
    MemberOwner parent = owner.parentOwner();
    if (parent != null) {
      table.addInherited(parent.members());
    }
    table.abstractTraitMethods.forEach(table.methods::putIfAbsent);
    for (MemberOwner contract : owner.interfaceOwners()) {
      table.addInherited(contract.members());
    }
    if (table.constructor == null) {
      table.constructor = table.methods.get("__construct");
    }
    for (MethodReflection method : table.methods.values()) {
      table.methodsAsSpelled.put(method.name(), method);
    }
    return table;
  }

  private void addOwn() {
    ClassSummary summary = owner.summary();
    for (FunctionSummary method : summary.methods()) {
      methods.putIfAbsent(
          Ascii.toLower(method.header().name()),
          new NativeMethod(method, method.header(), owner, owner));
    }
    for (PropertySummary property : summary.properties()) {
      properties.putIfAbsent(property.header().name(), new NativeProperty(property, owner, owner));
    }
    for (ConstantSummary constant : summary.constants()) {
      constants.putIfAbsent(constant.header().name(), new NativeConstant(constant, owner, owner));
    }
    for (MethodReflection method : EnumMembers.methods(owner)) {
      methods.putIfAbsent(Ascii.toLower(method.name()), method);
    }
    for (PropertyReflection property : EnumMembers.properties(owner)) {
      properties.put(property.name(), property);
    }
  }

  /** Before PHP 8, a method that is named after its class constructs it, outside namespaces. */
  private @Nullable MethodReflection ownConstructor() {
    MethodReflection modern = methods.get("__construct");
    if (modern != null
        || owner.summary().kind() != ClassKind.CLASS
        || owner.environment().provider().phpVersion() >= 80000) {
      return modern;
    }
    return methods.get(Ascii.toLower(owner.summary().header().name()));
  }

  private void addTrait(MemberOwner trait) {
    MemberTable table = trait.members();
    TraitRules rules = new TraitRules(owner.summary(), trait.summary());
    for (MethodReflection method : table.methods.values()) {
      if (method instanceof NativeMethod source) {
        rules
            .imports(source.name())
            .forEach((name, changes) -> addTraitMethod(source.importedInto(owner, name, changes)));
      }
    }
    for (PropertyReflection property : table.properties.values()) {
      if (property instanceof NativeProperty source) {
        properties.putIfAbsent(
            source.name(), new NativeProperty(source.summary, owner, source.origin));
      }
    }
    for (ClassConstantReflection constant : table.constants.values()) {
      if (constant instanceof NativeConstant source) {
        constants.putIfAbsent(
            source.name(), new NativeConstant(source.summary, owner, source.origin));
      }
    }
  }

  private void addTraitMethod(NativeMethod method) {
    String key = Ascii.toLower(method.name());
    if (method.isAbstract()) {
      abstractTraitMethods.putIfAbsent(key, method);
    } else {
      methods.putIfAbsent(key, method);
    }
  }

  private void addInherited(MemberTable ancestor) {
    ancestor.methods.forEach(
        (key, method) -> {
          if (!method.isAbstract() || !abstractTraitMethods.containsKey(key)) {
            methods.putIfAbsent(key, method);
          }
        });
    ancestor.properties.forEach(
        (name, property) -> {
          if (!property.isPrivate()) {
            properties.putIfAbsent(name, property);
          }
        });
    ancestor.constants.forEach(
        (name, constant) -> {
          if (!constant.isPrivate()) {
            constants.putIfAbsent(name, constant);
          }
        });
    if (constructor == null) {
      constructor = ancestor.constructor;
    }
  }

  public @Nullable MethodReflection findMethod(String name) {
    MethodReflection method = methodsAsSpelled.get(name);
    return method != null ? method : methods.get(Ascii.toLower(name));
  }

  public @Nullable PropertyReflection findProperty(String name) {
    return properties.get(name);
  }

  public @Nullable ClassConstantReflection findConstant(String name) {
    return constants.get(name);
  }

  public @Nullable MethodReflection constructor() {
    return constructor;
  }

  public Collection<MethodReflection> methods() {
    return Collections.unmodifiableCollection(methods.values());
  }

  public Collection<PropertyReflection> properties() {
    return Collections.unmodifiableCollection(properties.values());
  }

  public Collection<ClassConstantReflection> constants() {
    return Collections.unmodifiableCollection(constants.values());
  }

  @Nullable NativeMethod abstractTraitMethod(String name) {
    return abstractTraitMethods.get(Ascii.toLower(name));
  }

  /**
   * The method that {@code origin}, this class or one of its traits, declares, even where it is
   * overridden.
   */
  public MethodReflection declaredMethod(MemberOwner origin, FunctionSummary summary) {
    return findMethod(summary.header().name()) instanceof NativeMethod method
            && method.owner.equals(owner)
            && method.header.site().equals(summary.header().site())
        ? method
        : new NativeMethod(summary, summary.header(), owner, origin);
  }

  /**
   * The property that {@code origin}, this class or one of its traits, declares, even where it is
   * overridden.
   */
  public @Nullable PropertyReflection declaredProperty(MemberOwner origin, String name) {
    if (findProperty(name) instanceof NativeProperty property
        && property.owner.equals(owner)
        && property.origin.equals(origin)) {
      return property;
    }
    PropertySummary summary = origin.summary().findProperty(name);
    return summary == null ? null : new NativeProperty(summary, owner, origin);
  }
}
