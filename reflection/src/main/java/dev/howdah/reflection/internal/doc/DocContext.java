package dev.howdah.reflection.internal.doc;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.NameContext;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The class, templates and aliases in force at some place, as a chain from the innermost docblock
 * outwards.
 */
public final class DocContext implements DocScope {
  private final DocEnvironment environment;
  private final Dependent dependent;
  private final @Nullable ClassReflection self;
  private final @Nullable DocContext outer;
  private final Function<String, @Nullable Type> templates;
  private final @Nullable TypeAliases aliases;
  private final @Nullable DocBlock opener;

  private DocContext(
      DocEnvironment environment,
      Dependent dependent,
      @Nullable ClassReflection self,
      @Nullable DocContext outer,
      Function<String, @Nullable Type> templates,
      @Nullable TypeAliases aliases,
      @Nullable DocBlock opener) {
    this.environment = environment;
    this.dependent = dependent;
    this.self = self;
    this.outer = outer;
    this.templates = templates;
    this.aliases = aliases;
    this.opener = opener;
  }

  /** A context with no templates or aliases, whose cached results belong to {@code dependent}. */
  public static DocContext of(
      DocEnvironment environment, Dependent dependent, @Nullable ClassReflection self) {
    return new DocContext(environment, dependent, self, null, name -> null, null, null);
  }

  /** The context that a scope stands for, whoever implemented it. */
  public static DocContext adopt(DocScope scope, DocContext global) {
    if (scope instanceof DocContext context) {
      return context;
    }
    ClassReflection self = scope.classReflection();
    DocContext base =
        self != null && self.docScope() instanceof DocContext context ? context : global;
    return base.withTemplates(
        name -> {
          Template template = scope.findTemplate(name);
          return template == null ? null : template.type();
        });
  }

  /**
   * The context of a trait's body, which sees the trait's aliases, within the class of this
   * context.
   */
  public DocContext forTrait(DocContext trait, Function<String, @Nullable Type> arguments) {
    return new DocContext(environment, dependent, self, null, arguments, trait.aliases, null);
  }

  /** The context within the body of its declaration, where each template is one unknown type. */
  public DocContext insideBody() {
    return withTemplates(
        name -> {
          Type template = templateType(name);
          return template == null ? null : Substitutions.toArguments(template);
        });
  }

  /** The same names, with cached results that belong to another. */
  public DocContext onBehalfOf(Dependent other) {
    return new DocContext(environment, other, self, outer, templates, aliases, opener);
  }

  DocContext withTemplates(Function<String, @Nullable Type> inner) {
    return new DocContext(environment, dependent, self, this, inner, aliases, null);
  }

  DocContext withoutTemplates(Set<String> hidden) {
    Function<String, @Nullable Type> visible =
        name -> hidden.contains(name) ? null : templateType(name);
    return new DocContext(environment, dependent, self, null, visible, aliases, null);
  }

  DocContext openedBy(DocBlock block, @Nullable TypeAliases own) {
    return new DocContext(
        environment,
        dependent,
        self,
        this,
        block::templateType,
        own != null ? own : aliases,
        block);
  }

  /**
   * The owner of the templates in a docblock, when it is one of those that make up this context.
   */
  public TemplateOwner ownerOf(DocComment comment) {
    for (DocContext context = this; context != null; context = context.outer) {
      if (context.opener != null && context.opener.isOf(comment)) {
        return context.opener.owner();
      }
    }
    return TemplateOwner.ANONYMOUS;
  }

  @Override
  public @Nullable ClassReflection classReflection() {
    return self;
  }

  @Override
  public @Nullable Template findTemplate(String name) {
    Type type = templateType(name);
    return type == null ? null : type.asTemplate();
  }

  @Override
  public boolean hasTypeAlias(String name) {
    return (aliases != null && aliases.has(name)) || environment.globalAlias(name) != null;
  }

  /**
   * What a template's name stands for: the template, or the argument that a class gives its trait.
   */
  public @Nullable Type templateType(String name) {
    for (DocContext context = this; context != null; context = context.outer) {
      Type type = context.templates.apply(name);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  @Nullable Type localAlias(String name) {
    return aliases == null ? null : aliases.find(name);
  }

  @Nullable Type alias(String name) {
    Type local = localAlias(name);
    return local != null ? local : environment.globalAlias(name);
  }

  /** The meaning of a type that stands where {@code names} are in force. */
  public Type resolve(TypeNode node, NameContext names) {
    return new TypeResolver(this, names).resolve(node);
  }

  DocEnvironment environment() {
    return environment;
  }

  Dependent dependent() {
    return dependent;
  }
}
