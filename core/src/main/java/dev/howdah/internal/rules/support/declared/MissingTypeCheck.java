package dev.howdah.internal.rules.support.declared;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Conditional;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the iterables, generic classes and callables that a declared type leaves unspecified. */
public final class MissingTypeCheck {
  public static final List<String> IDENTIFIERS =
      List.of("missingType.iterableValue", "missingType.generics", "missingType.callable");

  /** These are reported as iterables, and so not again as generic classes. */
  private static final Set<String> ITERATORS =
      Set.of("Traversable", "Iterator", "IteratorAggregate", "Generator");

  private final boolean callables;
  private final Set<String> skippedClasses;

  public MissingTypeCheck(RuleContext context) {
    callables = context.flag("checkMissingCallableSignature");
    skippedClasses = Set.copyOf(context.config().strings("featureToggles.skipCheckGenericClasses"));
  }

  /** What one type leaves out. */
  public static final class Gaps {
    private final List<Type> iterables = new ArrayList<>();
    private final List<ClassReflection> generics = new ArrayList<>();
    private final List<Type> callables = new ArrayList<>();

    /** Reports in the words "SUBJECT with no value type". */
    public void reportWith(String subject, Complaints complaints) {
      report(subject + " with", subject + " with", " but", complaints);
    }

    /** Reports in the words "SUBJECT has no value type" and "SUBJECT contains generic class". */
    public void reportInTag(String subject, Complaints complaints) {
      report(subject + " has", subject + " contains", " but", complaints);
    }

    /**
     * Reports in free words.
     *
     * @param lacking what stands before "no value type" and "no signature"
     * @param naming what stands before "generic class"
     * @param conjunction what stands before "does not specify"
     */
    public void report(String lacking, String naming, String conjunction, Complaints complaints) {
      for (Type iterable : iterables) {
        complaints
            .add(
                "missingType.iterableValue",
                lacking
                    + " no value type specified in iterable type "
                    + Naming.type(iterable)
                    + ".")
            .tip("Give the type of the items in PHPDoc, as in list<int> or array<string, mixed>.");
      }
      for (ClassReflection generic : generics) {
        complaints.add(
            "missingType.generics",
            naming
                + " generic "
                + Naming.kindAndName(generic)
                + conjunction
                + " does not specify its types: "
                + templateList(generic));
      }
      for (Type callable : callables) {
        complaints.add(
            "missingType.callable",
            lacking + " no signature specified for " + Naming.type(callable) + ".");
      }
    }
  }

  /** Null when nothing is left out. */
  public @Nullable Gaps find(Type type) {
    if (type.isMixed()
        || type.isVoid().yes()
        || (type.isScalar().yes() && !type.isClassString().yes() && !type.isUnion())) {
      return null;
    }
    Gaps gaps = new Gaps();
    findIterables(type, gaps.iterables);
    findGenerics(type, gaps.generics);
    if (callables) {
      findCallables(type, gaps.callables);
    }
    return gaps.iterables.isEmpty() && gaps.generics.isEmpty() && gaps.callables.isEmpty()
        ? null
        : gaps;
  }

  private static Type findIterables(Type type, List<Type> found) {
    if (type.asTemplate() != null || type.isNever()) {
      return type;
    }
    Conditional conditional = type.asConditional();
    if (conditional != null) {
      findIterables(conditional.ifTrue(), found);
      findIterables(conditional.ifFalse(), found);
      return type;
    }
    if (type.isIterable().yes()) {
      Type value = type.getIterableValueType();
      if (DeclaredSignatures.isOmitted(value)) {
        found.add(type);
      }
      if (!type.isUnion() && !type.isList().yes() && isRefined(type)) {
        return type;
      }
    }
    type.mapParts(part -> findIterables(part, found));
    return type;
  }

  /** The parts of an intersection complete each other, so none is judged alone. */
  private static boolean isRefined(Type iterable) {
    return iterable.intersectionMembers().size() > 1
        || (iterable.isArray().yes()
            && !iterable.isConstantArray().yes()
            && iterable.isIterableAtLeastOnce().yes());
  }

  private Type findGenerics(Type type, List<ClassReflection> found) {
    if (type.asTemplate() != null) {
      return type;
    }
    ClassInstance instance = TypeParts.instance(type);
    if (instance != null && instance.typeArguments().isEmpty() && type.asSignature() == null) {
      if (!type.isStatic()
          && instance.info() instanceof ClassReflection declaration
          && !declaration.isTrait()
          && !ITERATORS.contains(declaration.name())
          && needsArguments(declaration)) {
        found.add(declaration);
      }
      return type;
    }
    type.mapParts(part -> findGenerics(part, found));
    return type;
  }

  private static Type findCallables(Type type, List<Type> found) {
    if (type.equals(Types.CALLABLE)
        || (TypeParts.instance(type) != null
            && type.asSignature() == null
            && type.getObjectClassNames().equals(List.of("Closure")))) {
      found.add(type);
    }
    type.mapParts(part -> findCallables(part, found));
    return type;
  }

  /** Whether the class has a template without a default, and is not exempt by the configuration. */
  public boolean needsArguments(ClassReflection declaration) {
    return declaration.templateCount() > 0
        && requiredCount(declaration) > 0
        && !skippedClasses.contains(declaration.name());
  }

  public static int requiredCount(ClassReflection declaration) {
    int required = 0;
    for (Template template : declaration.templates()) {
      required += template.defaultType() == null ? 1 : 0;
    }
    return required;
  }

  /** Such as {@code T, U (1-2 required)}. */
  public static String templateList(ClassReflection declaration) {
    StringJoiner names = new StringJoiner(", ");
    declaration.templates().forEach(template -> names.add(template.name()));
    int required = requiredCount(declaration);
    int all = declaration.templateCount();
    return required == all ? names.toString() : names + " (" + required + "-" + all + " required)";
  }
}
