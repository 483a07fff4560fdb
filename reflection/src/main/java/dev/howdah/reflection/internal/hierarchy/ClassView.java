package dev.howdah.reflection.internal.hierarchy;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.reflection.internal.binding.MemberBinding;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import dev.howdah.types.Verbosity;
import dev.howdah.types.internal.rewriting.Substitutions;
import dev.howdah.types.internal.support.MethodAccess;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A class with one choice of type arguments. Its ancestors and members come with those filled in.
 */
final class ClassView extends ClassFacts implements MethodAccess {
  /** Where the type arguments come from. */
  private enum Arguments {
    /** Each template stands for itself. */
    OWN,
    STATED,
    /** None were written, so each is its template's default or bound. */
    ERASED,
    /** They were written, but in terms of templates that were erased. */
    PARTLY_ERASED
  }

  private record Instance(ClassInfo info, List<Type> typeArguments, List<Variance> variances)
      implements ClassInstance {}

  private final Arguments source;
  private final List<Type> arguments;
  private final List<Variance> variances;

  private ClassView(
      ClassModel model, Arguments source, List<Type> arguments, List<Variance> variances) {
    super(model);
    this.source = source;
    this.arguments = arguments;
    this.variances = variances;
  }

  static ClassView declared(ClassModel model) {
    return new ClassView(model, Arguments.OWN, List.of(), List.of());
  }

  static ClassView erased(ClassModel model) {
    return new ClassView(model, Arguments.ERASED, complete(model, List.of()), List.of());
  }

  static ClassView of(ClassInstance instance) {
    return of(ClassModel.of(instance.info()), instance.typeArguments(), instance.variances());
  }

  private static ClassView of(ClassModel model, List<Type> arguments, List<Variance> variances) {
    if (arguments.isEmpty() || model.templateCount() == 0) {
      return model.erased();
    }
    boolean matching = arguments.size() == model.templateCount();
    return new ClassView(
        model, Arguments.STATED, complete(model, arguments), matching ? variances : List.of());
  }

  private static List<Type> complete(ClassModel model, List<Type> given) {
    int count = model.templateCount();
    if (given.size() >= count) {
      return List.copyOf(given.subList(0, count));
    }
    List<Type> all = new ArrayList<>(given);
    List<Template> templates = model.templates();
    for (Template template : templates.subList(given.size(), count)) {
      Type fallback = Objects.requireNonNullElse(template.defaultType(), template.bound());
      all.add(
          Substitutions.templatesToDefaults(
              Substitutions.templates(fallback, template.owner(), TemplateMap.of(templates, all))));
    }
    return List.copyOf(all);
  }

  ClassModel model() {
    return model;
  }

  boolean isStated() {
    return source == Arguments.STATED;
  }

  @Nullable Type argument(String templateName) {
    return TemplateMap.of(templates(), typeArguments()).get(templateName);
  }

  /** The class itself or one of its ancestors, with the arguments that it has here. */
  ClassView viewOf(ClassModel ancestor) {
    if (ancestor.equals(model)) {
      return this;
    }
    if (ancestor.templateCount() == 0) {
      return ancestor.view();
    }
    ClassView general = model.genericAncestors().get(ancestor.key());
    return general == null ? ancestor.erased() : substitute(general);
  }

  /**
   * Fills this view's arguments into an ancestor that is stated in terms of this class's templates.
   */
  ClassView substitute(ClassView ancestor) {
    if (source == Arguments.OWN || ancestor.source == Arguments.ERASED) {
      return ancestor;
    }
    List<Type> mapped = new ArrayList<>(ancestor.arguments.size());
    for (Type argument : ancestor.arguments) {
      mapped.add(substitute(argument));
    }
    if (variances.isEmpty() && mapped.equals(ancestor.arguments)) {
      return ancestor;
    }
    return new ClassView(
        ancestor.model,
        isStated() ? ancestor.source : Arguments.PARTLY_ERASED,
        List.copyOf(mapped),
        variancesOf(ancestor));
  }

  Type substitute(Type type) {
    if (source == Arguments.OWN || !type.hasUnresolvedParts()) {
      return type;
    }
    return Substitutions.templates(
        type, TemplateOwner.ofClass(name()), TemplateMap.of(templates(), arguments));
  }

  /** A projection carries over to an ancestor that is given the template as it is. */
  private List<Variance> variancesOf(ClassView ancestor) {
    if (variances.isEmpty()) {
      return ancestor.variances;
    }
    List<String> names = templates().stream().map(Template::name).toList();
    List<Variance> carried = new ArrayList<>();
    for (Type argument : ancestor.arguments) {
      Template template = argument.asTemplate();
      int index = template == null ? -1 : names.indexOf(template.name());
      carried.add(index < 0 ? Variance.INVARIANT : variances.get(index));
    }
    return List.copyOf(carried);
  }

  private List<ClassReflection> viewsOf(List<ClassModel> ancestors) {
    List<ClassReflection> views = new ArrayList<>(ancestors.size());
    for (ClassModel ancestor : ancestors) {
      views.add(viewOf(ancestor));
    }
    return Collections.unmodifiableList(views);
  }

  @Override
  public List<Type> typeArguments() {
    if (source != Arguments.OWN || templateCount() == 0) {
      return arguments;
    }
    List<Type> own = new ArrayList<>();
    for (Template template : templates()) {
      own.add(template.type());
    }
    return Collections.unmodifiableList(own);
  }

  @Override
  public List<Variance> callSiteVariances() {
    return variances;
  }

  @Override
  public ClassReflection withTypeArguments(List<Type> given) {
    return of(model, given, List.of());
  }

  @Override
  public String displayNameWithArguments() {
    if (source == Arguments.OWN) {
      return displayName();
    }
    StringJoiner joined = new StringJoiner(",", displayName() + "<", ">");
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i).describe(Verbosity.TYPE_ONLY);
      Variance variance = variances.isEmpty() ? Variance.INVARIANT : variances.get(i);
      joined.add(
          variance == Variance.INVARIANT
              ? argument
              : variance == Variance.BIVARIANT ? "*" : variance.describe() + " " + argument);
    }
    return joined.toString();
  }

  @Override
  public Type type() {
    return source == Arguments.OWN || source == Arguments.ERASED
        ? Types.object(handle())
        : Types.object(handle(), arguments, variances);
  }

  @Override
  public @Nullable ClassReflection parent() {
    ClassModel parent = model.parentOwner();
    return parent == null ? null : viewOf(parent);
  }

  @Override
  public List<ClassReflection> parents() {
    List<ClassModel> parents = new ArrayList<>();
    for (ClassModel parent = model.parentOwner(); parent != null; parent = parent.parentOwner()) {
      parents.add(parent);
    }
    return viewsOf(parents);
  }

  @Override
  public List<ClassReflection> directInterfaces() {
    return viewsOf(model.lineage().directInterfaces());
  }

  @Override
  public List<ClassReflection> interfaces() {
    return viewsOf(model.interfaceOwners());
  }

  @Override
  public List<ClassReflection> traits() {
    return viewsOf(model.traitOwners());
  }

  @Override
  public @Nullable ClassReflection findAncestor(String className) {
    ClassModel ancestor = model.findAncestor(Ascii.toLower(className));
    return ancestor == null ? null : viewOf(ancestor);
  }

  @Override
  public @Nullable ClassInstance ancestor(String classKey) {
    ClassModel ancestor = model.findAncestor(classKey);
    if (ancestor == null) {
      return null;
    }
    ClassView view = viewOf(ancestor);
    return new Instance(ancestor.view(), view.statedArguments(), view.variances);
  }

  /** The arguments, in which a {@code mixed} that nobody wrote counts as missing. */
  private List<Type> statedArguments() {
    if (source != Arguments.PARTLY_ERASED) {
      return source == Arguments.ERASED ? List.of() : typeArguments();
    }
    List<Type> stated = new ArrayList<>(arguments);
    stated.replaceAll(argument -> argument.equals(Types.EXPLICIT_MIXED) ? Types.MIXED : argument);
    return stated;
  }

  @Nullable MethodReflection bind(@Nullable MethodReflection method, @Nullable Type calledOn) {
    return method == null
        ? null
        : MemberBinding.of(this, method.declaringClass(), calledOn).bind(method);
  }

  @Nullable PropertyReflection bind(
      @Nullable PropertyReflection property, @Nullable Type calledOn) {
    return property == null
        ? null
        : MemberBinding.of(this, property.declaringClass(), calledOn).bind(property);
  }

  @Override
  public @Nullable MethodReflection constructor() {
    return bind(model.members().constructor(), null);
  }

  @Override
  public @Nullable MethodReflection findNativeMethod(String name) {
    return bind(model.members().findMethod(name), null);
  }

  @Override
  public @Nullable MethodReflection findMethod(String name) {
    return model.magic().findMethod(this, name, null);
  }

  @Override
  public @Nullable PropertyReflection findNativeProperty(String name) {
    return bind(model.members().findProperty(name), null);
  }

  @Override
  public @Nullable PropertyReflection findProperty(String name) {
    return model.magic().findProperty(this, name, null, null);
  }

  @Override
  public boolean hasMethod(String name) {
    return model.members().findMethod(name) != null || findMethod(name) != null;
  }

  @Override
  public boolean hasProperty(String name) {
    return model.members().findProperty(name) != null || findProperty(name) != null;
  }

  @Override
  public List<MethodReflection> methods() {
    return model.members().methods().stream()
        .map(method -> requireNonNull(bind(method, null)))
        .toList();
  }

  @Override
  public List<PropertyReflection> properties() {
    return model.members().properties().stream()
        .map(property -> requireNonNull(bind(property, null)))
        .toList();
  }

  @Override
  public List<Signature> methodSignatures(String name) {
    MethodReflection method = findMethod(name);
    return method == null ? List.of() : method.variants();
  }

  @Override
  public boolean hidesMethod(String name) {
    MethodReflection method = findMethod(name);
    return method != null && method.visibility() != Visibility.PUBLIC;
  }

  @Override
  public boolean needsInstance(String name) {
    MethodReflection method = findMethod(name);
    return method != null
        && !method.isStatic()
        && model.environment().provider().phpVersion() >= 80000;
  }

  @Override
  public @Nullable Type publicPropertyType(String name) {
    PropertyReflection property = findProperty(name);
    return property != null && property.isPublic() && !property.isStatic() && property.isReadable()
        ? property.readableType()
        : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ClassView view
            && model.equals(view.model)
            && arguments.equals(view.arguments)
            && variances.equals(view.variances));
  }

  @Override
  public int hashCode() {
    return model.key().hashCode() * 31 + arguments.hashCode();
  }

  @Override
  public String toString() {
    return displayNameWithArguments();
  }
}
