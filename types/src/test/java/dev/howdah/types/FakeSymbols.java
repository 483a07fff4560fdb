package dev.howdah.types;

import static dev.howdah.types.Types.INT;
import static dev.howdah.types.Types.MIXED;
import static dev.howdah.types.Types.STRING;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handful of classes declared in code, for tests that need a hierarchy. */
final class FakeSymbols implements Symbols {
  private final Map<String, Declared> classes = new HashMap<>();

  final Type animal = declare("Animal").type();
  final Type pet = declare("Pet").asInterface().type();
  final Type dog = declare("Dog").extending(animal).extending(pet).type();
  final Type cat = declare("Cat").extending(animal).asFinal().type();
  final Type suit = declare("Suit").withCases("Clubs", "Hearts", "Spades").type();
  final Declared traversable =
      declare("Traversable")
          .asInterface()
          .withTemplate("TKey", Variance.COVARIANT)
          .withTemplate("TValue", Variance.COVARIANT);
  final Declared box = declare("Box").withTemplate("T", Variance.INVARIANT);

  FakeSymbols() {
    box.extending(traversable.type(INT, box.template(0)));
    box.methods.put("__invoke", Signature.builder().returnType(box.template(0)).build());
  }

  Declared declare(String name) {
    Declared declared = new Declared(name);
    classes.put(PhpStrings.toLowerCase(name), declared);
    return declared;
  }

  Type suit(String name) {
    return Types.enumCase(classHandle("Suit"), name);
  }

  @Override
  public ClassHandle classHandle(String name) {
    return new Handle(name, PhpStrings.toLowerCase(name), this);
  }

  @Override
  public List<Signature> functionSignatures(String name) {
    return name.equals("strlen")
        ? List.of(
            Signature.builder()
                .parameters(List.of(Parameter.builder("string", STRING).build()))
                .returnType(INT)
                .build())
        : List.of();
  }

  private record Handle(String name, String key, FakeSymbols symbols) implements ClassHandle {
    @Override
    public @Nullable ClassInfo resolve() {
      return symbols.classes.get(key);
    }
  }

  private record Use(ClassInfo info, List<Type> typeArguments, List<Variance> variances)
      implements ClassInstance {}

  final class Declared implements ClassInfo {
    final Map<String, Signature> methods = new HashMap<>();
    final List<Type> subtypes = new ArrayList<>();
    private final String name;
    private final Map<String, ClassInstance> parents = new HashMap<>();
    private final List<Template> templates = new ArrayList<>();
    private List<String> cases = List.of();
    private boolean isInterface;
    private boolean isFinal;

    private Declared(String name) {
      this.name = name;
    }

    Declared asInterface() {
      isInterface = true;
      return this;
    }

    Declared asFinal() {
      isFinal = true;
      return this;
    }

    Declared withCases(String... names) {
      cases = List.of(names);
      return asFinal();
    }

    Declared withTemplate(String template, Variance variance) {
      templates.add(
          requireNonNull(
              Types.template(TemplateOwner.ofClass(name), template, MIXED, variance, null)
                  .asTemplate()));
      return this;
    }

    Declared extending(Type parent) {
      ClassInstance instance = parent.getObjectClasses().get(0);
      parents.put(instance.info().handle().key(), instance);
      return this;
    }

    Type template(int position) {
      return templates.get(position).type();
    }

    Type type(Type... arguments) {
      return Types.object(handle(), List.of(arguments));
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String displayName() {
      return name;
    }

    @Override
    public ClassHandle handle() {
      return classHandle(name);
    }

    @Override
    public boolean isInterface() {
      return isInterface;
    }

    @Override
    public boolean isTrait() {
      return false;
    }

    @Override
    public boolean isEnum() {
      return !cases.isEmpty();
    }

    @Override
    public boolean isAbstract() {
      return false;
    }

    @Override
    public boolean isFinal() {
      return isFinal;
    }

    @Override
    public boolean isFinalByKeyword() {
      return isFinal;
    }

    @Override
    public boolean isAnonymous() {
      return false;
    }

    @Override
    public boolean isBuiltin() {
      return false;
    }

    @Override
    public boolean is(String classKey) {
      return ancestor(classKey) != null;
    }

    @Override
    public List<Template> templates() {
      return templates;
    }

    @Override
    public @Nullable ClassInstance ancestor(String classKey) {
      return classKey.equals(handle().key())
          ? new Use(this, templates.stream().map(Template::type).toList(), List.of())
          : parents.get(classKey);
    }

    @Override
    public List<String> enumCaseNames() {
      return cases;
    }

    @Override
    public List<Type> allowedSubtypes() {
      return subtypes;
    }

    @Override
    public boolean hasMethod(String method) {
      return methods.containsKey(method);
    }

    @Override
    public boolean hasProperty(String property) {
      return false;
    }

    @Override
    public boolean hasConstant(String constant) {
      return false;
    }

    @Override
    public boolean allowsDynamicProperties() {
      return false;
    }

    @Override
    public List<Signature> methodSignatures(String method) {
      return methods.containsKey(method) ? List.of(methods.get(method)) : List.of();
    }

    @Override
    public boolean needsInstance(String method) {
      return false;
    }

    @Override
    public @Nullable Type publicPropertyType(String property) {
      return null;
    }

    @Override
    public @Nullable Map<String, Type> castProperties() {
      return null;
    }
  }
}
