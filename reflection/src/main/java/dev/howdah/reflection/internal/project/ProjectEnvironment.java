package dev.howdah.reflection.internal.project;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.ParsedTexts;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.declaration.Qualified;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.doc.DocSyntaxCache;
import dev.howdah.reflection.internal.hierarchy.BuiltinMagic;
import dev.howdah.reflection.internal.hierarchy.ClassEnvironment;
import dev.howdah.reflection.internal.hierarchy.ClassModel;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Lazy;
import dev.howdah.reflection.internal.lazy.Tracker;
import dev.howdah.reflection.internal.provider.DocTypeProvider;
import dev.howdah.reflection.internal.provider.MemberProvider;
import dev.howdah.reflection.internal.source.ConstantScope;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The settings and services of one project, as its classes, members and docblocks use them. */
final class ProjectEnvironment implements ClassEnvironment {
  private final ReflectionProvider provider;
  private final ReflectionOptions options;
  private final SourceFiles files;
  private final DocSyntaxCache syntax;
  private final List<MemberProvider> memberExtensions = new ArrayList<>();
  private final List<String> crates = new ArrayList<>(List.of("stdclass"));
  private final DynamicConstants dynamicConstants;
  private final SymbolTable symbols;
  private final Map<String, Lazy<Type>> globalAliases = new HashMap<>();
  private final Tracker tracker;

  ProjectEnvironment(
      ReflectionProvider provider,
      ReflectionOptions options,
      SourceFiles files,
      ParsedTexts parsed,
      Tracker tracker) {
    syntax = parsed.docs();
    this.provider = provider;
    this.options = options;
    this.files = files;
    this.tracker = tracker;
    memberExtensions.addAll(options.classMembersExtensions());
    memberExtensions.add(new BuiltinMagic());
    for (String crate : options.universalObjectCratesClasses()) {
      crates.add(Ascii.toLower(Qualified.unrooted(crate)));
    }
    dynamicConstants = new DynamicConstants(options, provider);
    symbols = new SymbolTable(this, options, files, parsed.builtins(), dynamicConstants, tracker);
    options
        .typeAliases()
        .forEach(
            (name, text) ->
                globalAliases.put(
                    name,
                    symbols
                        .dependentOfClass(name)
                        .lazy(() -> provider.parseType(text), () -> Types.ERROR)));
  }

  SymbolTable symbols() {
    return symbols;
  }

  /** A context outside any class, whose look-ups count for whoever asks. */
  DocContext globalContext() {
    return DocContext.of(this, Dependent.ofCaller(tracker), null);
  }

  @Override
  public ReflectionProvider provider() {
    return provider;
  }

  @Override
  public DocSyntaxCache syntax() {
    return syntax;
  }

  @Override
  public List<DocTypeProvider> typeExtensions() {
    return options.phpDocTypeExtensions();
  }

  @Override
  public List<MemberProvider> memberExtensions() {
    return memberExtensions;
  }

  @Override
  public List<String> universalObjectCrates() {
    return crates;
  }

  @Override
  public boolean infersPrivateProperties() {
    return options.infersPrivateProperties();
  }

  @Override
  public List<String> mixinExclusions() {
    return options.mixinExcludeClasses();
  }

  @Override
  public Type classConstantType(ClassConstantReflection constant) {
    return dynamicConstants.ofClassConstant(constant);
  }

  @Override
  public Type evaluate(Expr expression, ConstantScope scope) {
    return new ConstantExpressions(this, scope).typeOf(expression);
  }

  @Override
  public @Nullable ClassModel findModel(String name) {
    return symbols.findClass(name);
  }

  @Override
  public ClassHandle handleOf(ClassModel model) {
    return symbols.handleOf(model);
  }

  /** A global alias takes a class's name, so it is tracked as that class. */
  @Override
  public @Nullable Type globalAlias(String name) {
    Lazy<Type> alias = globalAliases.get(name);
    if (alias == null) {
      return null;
    }
    symbols.dependentOfClass(name).touch();
    return alias.get();
  }

  @Override
  public @Nullable String aliasedKey(String classKey) {
    ClassModel original =
        files.given(SymbolKey.ofClass(classKey)).findAlias(classKey) == null
            ? null
            : findModel(classKey);
    return original == null ? null : original.key();
  }
}
