package dev.howdah.reflection.internal.project;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NameContext;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.reflection.internal.Lookups;
import dev.howdah.reflection.internal.ParsedTexts;
import dev.howdah.reflection.internal.ProjectReflection;
import dev.howdah.reflection.internal.ProjectSources;
import dev.howdah.reflection.internal.ReflectionOptions;
import dev.howdah.reflection.internal.SourceUnit;
import dev.howdah.reflection.internal.SymbolKey;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.Summaries;
import dev.howdah.reflection.internal.doc.DocBlock;
import dev.howdah.reflection.internal.doc.DocContext;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.reflection.internal.hierarchy.ClassModel;
import dev.howdah.reflection.internal.hierarchy.ReceiverMembers;
import dev.howdah.reflection.internal.lazy.Dependent;
import dev.howdah.reflection.internal.lazy.Recording;
import dev.howdah.reflection.internal.lazy.Tracker;
import dev.howdah.reflection.internal.source.ConstantScope;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The look-ups of one snapshot of a project. */
public final class Project implements ProjectReflection {
  private final int phpVersion;
  private final Tracker tracker = new Tracker();
  private final SourceFiles files;
  private final ProjectEnvironment environment;
  private final SymbolTable symbols;
  private final ReceiverMembers members;
  private final DocContext global;

  /**
   * Of two declarations of a symbol, a built-in wins, then the first that is known up front, then
   * the first that a locator names.
   *
   * @param parsed must be for the PHP version of the options
   */
  public static ProjectReflection of(
      ReflectionOptions options, ProjectSources sources, ParsedTexts parsed) {
    return new Project(options, sources, parsed);
  }

  private Project(ReflectionOptions options, ProjectSources sources, ParsedTexts parsed) {
    phpVersion = options.phpVersion();
    files = new SourceFiles(sources);
    environment = new ProjectEnvironment(this, options, files, parsed, tracker);
    symbols = environment.symbols();
    members = new ReceiverMembers(this);
    global = environment.globalContext();
  }

  @Override
  public Lookups record() {
    Recording recording = tracker.record();
    return new Lookups() {
      @Override
      public Set<SymbolKey> symbols() {
        return SymbolTable.keysOf(recording.symbols());
      }

      @Override
      public void close() {
        recording.stop();
      }
    };
  }

  @Override
  public Map<SymbolKey, Set<SymbolKey>> dependencies() {
    return symbols.dependencies();
  }

  @Override
  public int phpVersion() {
    return phpVersion;
  }

  @Override
  public ClassHandle classHandle(String name) {
    return symbols.handle(name);
  }

  @Override
  public Type objectType(String className) {
    return Types.object(classHandle(className));
  }

  @Override
  public List<ClassReflection> classesOf(Type type) {
    return ReceiverMembers.classesOf(type);
  }

  @Override
  public @Nullable ClassReflection findClass(String name) {
    ClassModel model = symbols.findClass(name);
    return model == null ? null : model.reflection();
  }

  @Override
  public @Nullable FunctionReflection findFunction(String name) {
    return symbols.findFunction(name);
  }

  @Override
  public @Nullable FunctionReflection findFunction(Name name) {
    FunctionReflection function = findFunction(name.resolved());
    String fallback = name.fallback();
    return function != null || fallback == null ? function : findFunction(fallback);
  }

  @Override
  public List<Signature> functionSignatures(String name) {
    FunctionReflection function = findFunction(name);
    return function == null ? List.of() : function.variants();
  }

  @Override
  public @Nullable ConstantReflection findConstant(String name) {
    return symbols.findConstant(name);
  }

  @Override
  public @Nullable ConstantReflection findConstant(Name name) {
    ConstantReflection constant = findConstant(name.resolved());
    String fallback = name.fallback();
    return constant != null || fallback == null ? constant : findConstant(fallback);
  }

  @Override
  public @Nullable MethodReflection findMethod(
      Type receiver, String name, @Nullable ClassReflection caller) {
    return members.findMethod(receiver, name, caller);
  }

  @Override
  public @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller) {
    return members.findProperty(receiver, name, caller);
  }

  @Override
  public @Nullable ClassConstantReflection findClassConstant(Type receiver, String name) {
    return members.findConstant(receiver, name);
  }

  @Override
  public Type resolveTypeHint(TypeHint hint, @Nullable ClassReflection owner) {
    return NativeTypes.resolve(hint, owner, this);
  }

  /** The result is not cached, so its look-ups are the caller's own. */
  @Override
  public ResolvedDoc resolveDoc(DocComment comment, DocScope scope) {
    DocContext context = DocContext.adopt(scope, global);
    return new DocBlock(
        comment, context.onBehalfOf(Dependent.ofCaller(tracker)), context.ownerOf(comment));
  }

  @Override
  public Type parseType(String text) {
    return global.resolve(environment.syntax().parseType(text), NameContext.GLOBAL);
  }

  @Override
  public ClassReflection declaredClass(SourceUnit unit, ClassDecl node) {
    return symbols
        .declaredClass(
            Summaries.find(
                files.declarationsOf(unit).classes(),
                ClassSummary::header,
                node,
                node.qualifiedName()))
        .reflection();
  }

  @Override
  public FunctionReflection declaredFunction(SourceUnit unit, FunctionDecl node) {
    return symbols.declaredFunction(
        Summaries.find(
            files.declarationsOf(unit).functions(),
            FunctionSummary::header,
            node,
            node.qualifiedName()));
  }

  @Override
  public MethodReflection declaredMethod(
      ClassReflection owner, @Nullable ClassReflection trait, MethodDecl node) {
    ClassModel origin = ClassModel.of(trait != null ? trait : owner);
    return ClassModel.of(owner)
        .members()
        .declaredMethod(
            origin,
            Summaries.find(
                origin.summary().methods(), FunctionSummary::header, node, node.name().name()));
  }

  @Override
  public @Nullable PropertyReflection declaredProperty(
      ClassReflection owner, @Nullable ClassReflection trait, String name) {
    return ClassModel.of(owner)
        .members()
        .declaredProperty(ClassModel.of(trait != null ? trait : owner), name);
  }

  @Override
  public DocScope traitDocScope(ClassReflection owner, ClassReflection trait) {
    return ClassModel.of(owner).memberContext(ClassModel.of(trait));
  }

  @Override
  public DocScope fileDocScope() {
    return global;
  }

  @Override
  public Type constantExpressionType(
      Expr expression, SourceUnit unit, @Nullable ClassReflection owner) {
    return environment.evaluate(
        expression, ConstantScope.within(owner == null ? "" : owner.name(), owner));
  }

  @Override
  public Type classConstantType(ClassConstantReflection constant) {
    return environment.classConstantType(constant);
  }

  @Override
  public @Nullable SourceUnit unitOf(ClassReflection declaration) {
    Location location = declaration.location();
    return location == null ? null : files.unitAt(location.file());
  }
}
