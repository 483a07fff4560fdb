package dev.howdah.reflection.internal.doc;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.NameContext;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.ExtendsTag;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.ImplementsTag;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.phpdoc.ast.MixinTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.PropertyTag;
import dev.howdah.phpdoc.ast.RequireExtendsTag;
import dev.howdah.phpdoc.ast.RequireImplementsTag;
import dev.howdah.phpdoc.ast.SealedTag;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.UsesTag;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.types.Assertion;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One docblock with its meaning. Its text is parsed on first use, and not at all for a question
 * that a search of the text can answer. The tags of a class are resolved on every call, since the
 * class keeps what it needs of them.
 */
public final class DocBlock implements ResolvedDoc {
  private static final String EMPTY = "/** */";
  private static final List<String> PREFIXES = List.of("@", "@phpstan-", "@psalm-", "@phan-");

  private final @Nullable DocComment comment;
  private final String text;
  private final TemplateOwner owner;
  private final DocContext context;
  private final @Nullable DocTemplates templates;
  private final Supplier<MemberTags> tags;

  /**
   * The docblock of a declaration whose templates belong to {@code owner}; an empty one for a null
   * comment.
   */
  public DocBlock(@Nullable DocComment comment, DocContext outer, TemplateOwner owner) {
    this.comment = comment;
    this.owner = owner;
    text = comment == null ? EMPTY : comment.text();
    Dependent dependent = outer.dependent();
    templates = text.contains("template") ? new DocTemplates(this, dependent) : null;
    boolean definesAliases = owner.functionName() == null && text.contains("-type");
    context =
        comment == null
            ? outer
            : outer.openedBy(this, definesAliases ? new TypeAliases(this, dependent) : null);
    tags =
        text.indexOf('@') < 0
            ? () -> MemberTags.NONE
            : dependent.lazy(() -> MemberTags.read(this), () -> MemberTags.NONE)::get;
  }

  private DocBlock(DocBlock own, DocContext context, Supplier<MemberTags> tags) {
    comment = own.comment;
    text = own.text;
    owner = own.owner;
    this.context = context;
    templates = own.templates;
    this.tags = tags;
  }

  /** The same docblock with tags that include inherited ones. */
  public DocBlock withTags(Supplier<MemberTags> merged) {
    return new DocBlock(this, context, merged);
  }

  /** A trait's docblock, with its class tags resolved as a class that uses the trait sees them. */
  public DocBlock within(DocContext user) {
    return new DocBlock(this, user, tags);
  }

  public MemberTags tags() {
    return tags.get();
  }

  /** What can be referred to in the docblock, and within the declaration that it describes. */
  public DocContext context() {
    return context;
  }

  /** Whether a tag such as {@code @internal} stands here, under any tool's prefix. */
  public boolean hasFlag(String name) {
    if (!text.contains(name)) {
      return false;
    }
    for (String prefix : PREFIXES) {
      if (syntax().hasTag(prefix.concat(name))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the tag stands here with exactly this name. */
  public boolean hasTag(String name) {
    return text.contains(name) && syntax().hasTag(name);
  }

  public int templateCount() {
    return templates == null ? 0 : templates.count();
  }

  boolean isOf(DocComment other) {
    return comment != null && comment.start() == other.start() && text.equals(other.text());
  }

  TemplateOwner owner() {
    return owner;
  }

  TypeResolver resolver() {
    return new TypeResolver(context, comment == null ? NameContext.GLOBAL : comment.nameContext());
  }

  @Nullable Type templateType(String name) {
    return templates == null ? null : templates.find(name);
  }

  @Override
  public PhpDoc syntax() {
    return context.environment().syntax().parse(text);
  }

  @Override
  public Type resolve(TypeNode node) {
    return resolver().resolve(node);
  }

  @Override
  public Map<String, Type> varTypes() {
    return tags().vars();
  }

  @Override
  public Map<String, Type> paramTypes() {
    return tags().params();
  }

  @Override
  public Map<String, Type> paramOutTypes() {
    return tags().paramOuts();
  }

  @Override
  public Map<String, Type> paramClosureThisTypes() {
    return tags().closureThis();
  }

  @Override
  public Map<String, Boolean> immediatelyInvokedCallables() {
    return tags().immediatelyInvoked();
  }

  @Override
  public @Nullable Type returnType() {
    return tags().returnType();
  }

  @Override
  public @Nullable Type throwsType() {
    return tags().throwsType();
  }

  @Override
  public @Nullable Type selfOutType() {
    return tags().selfOut();
  }

  @Override
  public List<Assertion> assertions() {
    return tags().assertions();
  }

  @Override
  public Trinary isPure() {
    return tags().pure();
  }

  @Override
  public List<Template> templates() {
    return templates == null ? List.of() : templates.all();
  }

  @Override
  public List<Type> extendsTypes() {
    return supertypes(tags("extends", ExtendsTag.class), ExtendsTag::type);
  }

  @Override
  public List<Type> implementsTypes() {
    return supertypes(tags("implements", ImplementsTag.class), ImplementsTag::type);
  }

  @Override
  public List<Type> usesTypes() {
    return supertypes(tags("use", UsesTag.class), UsesTag::type);
  }

  @Override
  public List<Type> mixinTypes() {
    return types(tags("mixin", MixinTag.class), MixinTag::type);
  }

  @Override
  public List<Type> requireExtendsTypes() {
    return types(tags("require-extends", RequireExtendsTag.class), RequireExtendsTag::type);
  }

  @Override
  public List<Type> requireImplementsTypes() {
    return types(
        tags("require-implements", RequireImplementsTag.class), RequireImplementsTag::type);
  }

  @Override
  public List<Type> sealedTypes() {
    return types(
        text.contains("inheritors") ? syntax().sealedTags() : tags("sealed", SealedTag.class),
        SealedTag::type);
  }

  @Override
  public Map<String, Type> readablePropertyTypes() {
    return propertyTypes(PropertyTag::isReadable);
  }

  @Override
  public Map<String, Type> writablePropertyTypes() {
    return propertyTypes(PropertyTag::isWritable);
  }

  private Map<String, Type> propertyTypes(Predicate<PropertyTag> filter) {
    List<PropertyTag> kept = new ArrayList<>(tags("property", PropertyTag.class));
    kept.removeIf(filter.negate());
    // A tag for only one direction overrides a plain one, wherever it stands.
    kept.sort(Comparator.comparing(tag -> !(tag.isReadable() && tag.isWritable())));
    return Tags.typesByKey(kept, PropertyTag::propertyName, tag -> resolve(tag.type()));
  }

  /** The {@code @method} tags, with the strongest for each name. */
  public Collection<MethodTag> methodTags() {
    Map<String, MethodTag> byName = new LinkedHashMap<>();
    for (MethodTag tag : Tags.byPriority(tags("method", MethodTag.class))) {
      byName.put(tag.methodName(), tag);
    }
    return byName.values();
  }

  public Signature signatureOf(MethodTag tag) {
    String className = owner.className();
    return CallableTypes.ofMethodTag(
        tag,
        className == null
            ? TemplateOwner.ANONYMOUS
            : TemplateOwner.ofMethod(className, tag.methodName()),
        resolver());
  }

  @Override
  public Map<String, Signature> methodSignatures() {
    Map<String, Signature> signatures = new LinkedHashMap<>();
    for (MethodTag tag : methodTags()) {
      signatures.put(tag.methodName(), signatureOf(tag));
    }
    return signatures;
  }

  @Override
  public Map<String, Type> typeAliases() {
    Map<String, Type> aliases = new LinkedHashMap<>();
    for (TypeAliasTag tag : tags("-type", TypeAliasTag.class)) {
      Type type = context.localAlias(tag.alias());
      aliases.put(tag.alias(), type != null ? type : resolve(tag.type()));
    }
    return aliases;
  }

  @Override
  public boolean isFinal() {
    return hasTag("@final");
  }

  @Override
  public boolean isReadOnly() {
    return hasFlag("readonly")
        || hasTag("@phan-read-only")
        || hasFlag("readonly-allow-private-mutation");
  }

  @Override
  public boolean isImmutable() {
    return hasFlag("immutable");
  }

  @Override
  public boolean hasConsistentConstructor() {
    return hasFlag("consistent-constructor");
  }

  private <T extends DocTag> List<T> tags(String word, Class<T> kind) {
    return text.contains(word) ? syntax().tags(kind) : List.of();
  }

  private <T extends DocTag> List<Type> types(List<T> written, Function<T, TypeNode> node) {
    List<Type> types = new ArrayList<>(written.size());
    for (T tag : written) {
      types.add(resolve(node.apply(tag)));
    }
    return types;
  }

  private <T extends DocTag> List<Type> supertypes(
      List<T> written, Function<T, GenericTypeNode> node) {
    return List.copyOf(
        Tags.typesByKey(
                written, tag -> node.apply(tag).baseType().name(), tag -> resolve(node.apply(tag)))
            .values());
  }
}
