package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.ConstantSummary;
import dev.howdah.reflection.internal.declaration.EnclosingDoc;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.member.MemberOwner;
import dev.howdah.reflection.internal.member.MemberTable;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a class, with everything that is worked out about it once, whatever its type
 * arguments.
 */
public final class ClassModel implements MemberOwner {
  private final ClassEnvironment environment;
  private final Dependent dependent;
  private final ClassSummary summary;
  private final List<ClassSummary> stubs;
  private final String key;
  private final ClassView view;
  private final DocBlock doc;
  private final Lazy<ClassHandle> handle;
  private final Lazy<Lineage> lineage;
  private final Lazy<List<Template>> templates;
  private final Lazy<ClassView> erased;
  private final Lazy<Map<String, ClassView>> genericAncestors;
  private final Lazy<MemberTable> members;
  private final Lazy<List<Type>> allowedSubtypes;
  private final Lazy<Boolean> isFinal;
  private final List<String> enumCaseNames;
  private final MagicLookup magic;

  /** Takes the stubs that are laid over it, the strongest first. */
  public ClassModel(
      ClassSummary summary,
      List<ClassSummary> stubs,
      ClassEnvironment environment,
      Dependent dependent) {
    this.environment = environment;
    this.dependent = dependent;
    this.summary = summary;
    this.stubs = stubs;
    key = Ascii.toLower(summary.header().name());
    view = ClassView.declared(this);
    DocContext context = DocContext.of(environment, dependent, view);
    for (EnclosingDoc enclosing : summary.enclosingDocs()) {
      context =
          new DocBlock(enclosing.comment(), context, enclosing.owner()).context().insideBody();
    }
    doc =
        new DocBlock(
            comment(summary, stubs), context, TemplateOwner.ofClass(summary.header().name()));
    handle = dependent.lazy(() -> environment.handleOf(this), () -> environment.handleOf(this));
    lineage = dependent.lazy(() -> Lineage.of(this), () -> Lineage.alone(this));
    templates = dependent.lazy(doc::templates, doc::templates);
    erased = dependent.lazy(() -> ClassView.erased(this), () -> ClassView.erased(this));
    genericAncestors = dependent.lazy(() -> GenericAncestors.of(this), Map::of);
    members = dependent.lazy(() -> MemberTable.of(this), () -> MemberTable.empty(this));
    allowedSubtypes =
        dependent.lazy(
            () -> doc.sealedTypes().stream().flatMap(type -> type.unionMembers().stream()).toList(),
            List::of);
    isFinal = dependent.lazy(doc::isFinal, doc::isFinal);
    magic = new MagicLookup(this, dependent);
    enumCaseNames = summary.kind() == ClassKind.ENUM ? caseNames(summary) : List.of();
  }

  private static List<String> caseNames(ClassSummary summary) {
    return summary.constants().stream()
        .filter(ConstantSummary::enumCase)
        .map(constant -> constant.header().name())
        .toList();
  }

  List<String> enumCaseNames() {
    return enumCaseNames;
  }

  private static @Nullable DocComment comment(ClassSummary summary, List<ClassSummary> stubs) {
    for (ClassSummary stub : stubs) {
      if (stub.header().doc() != null) {
        return stub.header().doc();
      }
    }
    return summary.header().doc();
  }

  /** The declaration behind a reflection. */
  public static ClassModel of(ClassInfo reflection) {
    return ((ClassView) reflection).model();
  }

  @Override
  public ClassEnvironment environment() {
    return environment;
  }

  @Override
  public Dependent dependent() {
    return dependent;
  }

  @Override
  public ClassReflection reflection() {
    return view;
  }

  @Override
  public ClassSummary summary() {
    return summary;
  }

  @Override
  public List<ClassSummary> stubs() {
    return stubs;
  }

  @Override
  public MemberTable members() {
    return members.get();
  }

  @Override
  public @Nullable ClassModel parentOwner() {
    return lineage().parent();
  }

  @Override
  public List<ClassModel> interfaceOwners() {
    return lineage().interfaces();
  }

  @Override
  public List<ClassModel> traitOwners() {
    return lineage().traits();
  }

  @Override
  public DocContext memberContext(MemberOwner origin) {
    if (origin.equals(this)) {
      return doc.context();
    }
    ClassModel trait = of(origin.reflection());
    return doc.context()
        .forTrait(
            trait.doc.context(),
            name -> {
              Type argument = trait.templateCount() == 0 ? null : view.viewOf(trait).argument(name);
              return argument != null ? argument : doc.context().templateType(name);
            });
  }

  public String key() {
    return key;
  }

  ClassView view() {
    return view;
  }

  DocBlock doc() {
    return doc;
  }

  ClassHandle handle() {
    return handle.get();
  }

  Lineage lineage() {
    return lineage.get();
  }

  int templateCount() {
    return doc.templateCount();
  }

  List<Template> templates() {
    return templates.get();
  }

  /** The class when it is used without type arguments. */
  ClassView erased() {
    return templateCount() == 0 ? view : erased.get();
  }

  Map<String, ClassView> genericAncestors() {
    return genericAncestors.get();
  }

  List<Type> allowedSubtypes() {
    return allowedSubtypes.get();
  }

  boolean isFinalByTag() {
    return isFinal.get();
  }

  MagicLookup magic() {
    return magic;
  }

  /** Itself, or the parent, interface or trait with this key. */
  @Nullable ClassModel findAncestor(String classKey) {
    Map<String, ClassModel> all = lineage().all();
    ClassModel ancestor = all.get(classKey);
    if (ancestor != null) {
      return ancestor;
    }
    String aliased = environment.aliasedKey(classKey);
    return aliased == null ? null : all.get(aliased);
  }
}
