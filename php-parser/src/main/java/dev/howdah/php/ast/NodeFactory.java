package dev.howdah.php.ast;

import dev.howdah.php.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Creates nodes and hands out their ids. Each method takes the node's byte offsets, then its parts;
 * the shorter overloads leave out flags that have a usual value.
 */
public final class NodeFactory {
  private static final NodeFactory SYNTHETIC = new NodeFactory(-1);

  private int nextId;

  private NodeFactory(int firstId) {
    this.nextId = firstId;
  }

  /**
   * A factory that numbers the nodes of one file from 0, for use by one thread. The {@link PhpFile}
   * is created last.
   */
  public static NodeFactory numbering() {
    return new NodeFactory(0);
  }

  /** The thread-safe factory of nodes that stand in no file, whose id is -1. */
  public static NodeFactory synthetic() {
    return SYNTHETIC;
  }

  private int nextId() {
    return nextId < 0 ? -1 : nextId++;
  }

  public Identifier identifier(int start, int end, String name) {
    return new Identifier(nextId(), start, end, name);
  }

  public Name name(int start, int end, String text, String resolved, @Nullable String fallback) {
    return new Name(nextId(), start, end, text, resolved, fallback);
  }

  public BuiltinTypeHint builtinTypeHint(int start, int end, String name) {
    return new BuiltinTypeHint(nextId(), start, end, name);
  }

  public ClassTypeHint classTypeHint(int start, int end, Name name) {
    return new ClassTypeHint(nextId(), start, end, name);
  }

  public NullableTypeHint nullableTypeHint(int start, int end, TypeHint type) {
    return new NullableTypeHint(nextId(), start, end, type);
  }

  public UnionTypeHint unionTypeHint(int start, int end, List<TypeHint> types) {
    return new UnionTypeHint(nextId(), start, end, types);
  }

  public IntersectionTypeHint intersectionTypeHint(int start, int end, List<TypeHint> types) {
    return new IntersectionTypeHint(nextId(), start, end, types);
  }

  public Variable variable(int start, int end, @Nullable String name, @Nullable Expr nameExpr) {
    return new Variable(nextId(), start, end, name, nameExpr);
  }

  public Variable variable(int start, int end, @Nullable String name) {
    return variable(start, end, name, null);
  }

  public IntLiteral intLiteral(int start, int end, long value, int radix) {
    return new IntLiteral(nextId(), start, end, value, radix);
  }

  public IntLiteral intLiteral(int start, int end, long value) {
    return intLiteral(start, end, value, 10);
  }

  public FloatLiteral floatLiteral(int start, int end, double value) {
    return new FloatLiteral(nextId(), start, end, value);
  }

  public StringLiteral stringLiteral(int start, int end, String value, boolean isDoubleQuoted) {
    return new StringLiteral(nextId(), start, end, value, isDoubleQuoted);
  }

  public StringLiteral stringLiteral(int start, int end, String value) {
    return stringLiteral(start, end, value, false);
  }

  public InterpolatedString interpolatedString(int start, int end, List<Expr> parts) {
    return new InterpolatedString(nextId(), start, end, parts);
  }

  public ShellExec shellExec(int start, int end, List<Expr> parts) {
    return new ShellExec(nextId(), start, end, parts);
  }

  public MagicConstant magicConstant(int start, int end, MagicConstantKind which) {
    return new MagicConstant(nextId(), start, end, which);
  }

  public ConstFetch constFetch(int start, int end, Name name) {
    return new ConstFetch(nextId(), start, end, name);
  }

  public ClassConstFetch classConstFetch(int start, int end, Node classRef, Node name) {
    return new ClassConstFetch(nextId(), start, end, classRef, name);
  }

  public ArrayLiteral arrayLiteral(
      int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    return new ArrayLiteral(nextId(), start, end, items, isShortSyntax);
  }

  public ArrayLiteral arrayLiteral(int start, int end, List<ArrayItem> items) {
    return arrayLiteral(start, end, items, true);
  }

  public ArrayItem arrayItem(
      int start, int end, @Nullable Expr key, Expr value, boolean byRef, boolean unpack) {
    return new ArrayItem(nextId(), start, end, key, value, byRef, unpack);
  }

  public ArrayItem arrayItem(int start, int end, @Nullable Expr key, Expr value) {
    return arrayItem(start, end, key, value, false, false);
  }

  public ListExpr listExpr(int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    return new ListExpr(nextId(), start, end, items, isShortSyntax);
  }

  public ListExpr listExpr(int start, int end, List<ArrayItem> items) {
    return listExpr(start, end, items, true);
  }

  public OmittedExpr omittedExpr(int start, int end) {
    return new OmittedExpr(nextId(), start, end);
  }

  public ArrayDimFetch arrayDimFetch(int start, int end, Expr array, @Nullable Expr dim) {
    return new ArrayDimFetch(nextId(), start, end, array, dim);
  }

  public PropertyFetch propertyFetch(
      int start, int end, Expr receiver, Node name, boolean nullsafe) {
    return new PropertyFetch(nextId(), start, end, receiver, name, nullsafe);
  }

  public StaticPropertyFetch staticPropertyFetch(int start, int end, Node classRef, Node name) {
    return new StaticPropertyFetch(nextId(), start, end, classRef, name);
  }

  public FuncCall funcCall(
      int start, int end, Node callee, List<Arg> args, boolean isFirstClassCallable) {
    return new FuncCall(nextId(), start, end, callee, args, isFirstClassCallable);
  }

  public FuncCall funcCall(int start, int end, Node callee, List<Arg> args) {
    return funcCall(start, end, callee, args, false);
  }

  public MethodCall methodCall(
      int start,
      int end,
      Expr receiver,
      Node name,
      boolean nullsafe,
      List<Arg> args,
      boolean isFirstClassCallable) {
    return new MethodCall(
        nextId(), start, end, receiver, name, nullsafe, args, isFirstClassCallable);
  }

  public MethodCall methodCall(
      int start, int end, Expr receiver, Node name, boolean nullsafe, List<Arg> args) {
    return methodCall(start, end, receiver, name, nullsafe, args, false);
  }

  public StaticCall staticCall(
      int start, int end, Node classRef, Node name, List<Arg> args, boolean isFirstClassCallable) {
    return new StaticCall(nextId(), start, end, classRef, name, args, isFirstClassCallable);
  }

  public StaticCall staticCall(int start, int end, Node classRef, Node name, List<Arg> args) {
    return staticCall(start, end, classRef, name, args, false);
  }

  public New newExpr(
      int start, int end, Node classRef, List<Arg> args, boolean isFirstClassCallable) {
    return new New(nextId(), start, end, classRef, args, isFirstClassCallable);
  }

  public New newExpr(int start, int end, Node classRef, List<Arg> args) {
    return newExpr(start, end, classRef, args, false);
  }

  public Arg arg(
      int start, int end, @Nullable Identifier name, Expr value, boolean unpack, boolean byRef) {
    return new Arg(nextId(), start, end, name, value, unpack, byRef);
  }

  public Arg arg(int start, int end, @Nullable Identifier name, Expr value) {
    return arg(start, end, name, value, false, false);
  }

  public Assign assign(int start, int end, Expr target, Expr value) {
    return new Assign(nextId(), start, end, target, value);
  }

  public AssignRef assignRef(int start, int end, Expr target, Expr value) {
    return new AssignRef(nextId(), start, end, target, value);
  }

  public AssignOp assignOp(int start, int end, InfixOperator operator, Expr target, Expr value) {
    return new AssignOp(nextId(), start, end, operator, target, value);
  }

  public BinaryOp binaryOp(int start, int end, InfixOperator operator, Expr left, Expr right) {
    return new BinaryOp(nextId(), start, end, operator, left, right);
  }

  public UnaryOp unaryOp(int start, int end, PrefixOperator operator, Expr operand) {
    return new UnaryOp(nextId(), start, end, operator, operand);
  }

  public IncDec incDec(int start, int end, boolean increment, boolean prefix, Expr target) {
    return new IncDec(nextId(), start, end, increment, prefix, target);
  }

  public Cast cast(int start, int end, CastKind castKind, String spelling, Expr operand) {
    return new Cast(nextId(), start, end, castKind, spelling, operand);
  }

  public Ternary ternary(int start, int end, Expr condition, @Nullable Expr ifTrue, Expr ifFalse) {
    return new Ternary(nextId(), start, end, condition, ifTrue, ifFalse);
  }

  public Instanceof instanceofExpr(int start, int end, Expr expr, Node classRef) {
    return new Instanceof(nextId(), start, end, expr, classRef);
  }

  public Isset isset(int start, int end, List<Expr> exprs) {
    return new Isset(nextId(), start, end, exprs);
  }

  public Empty empty(int start, int end, Expr expr) {
    return new Empty(nextId(), start, end, expr);
  }

  public Clone cloneExpr(int start, int end, Expr expr, @Nullable Expr with) {
    return new Clone(nextId(), start, end, expr, with);
  }

  public Match match(int start, int end, Expr subject, List<MatchArm> arms) {
    return new Match(nextId(), start, end, subject, arms);
  }

  public MatchArm matchArm(int start, int end, List<Expr> conditions, Expr body) {
    return new MatchArm(nextId(), start, end, conditions, body);
  }

  public ClosureExpr closureExpr(
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      boolean isStatic,
      boolean returnsByRef,
      List<Param> params,
      List<ClosureUse> uses,
      @Nullable TypeHint returnType,
      List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    return new ClosureExpr(
        nextId(),
        start,
        end,
        docComment,
        attributes,
        isStatic,
        returnsByRef,
        params,
        uses,
        returnType,
        body,
        isGenerator,
        usesFuncGetArgs);
  }

  public ClosureUse closureUse(int start, int end, Variable variable, boolean byRef) {
    return new ClosureUse(nextId(), start, end, variable, byRef);
  }

  public ArrowFunction arrowFunction(
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      boolean isStatic,
      boolean returnsByRef,
      List<Param> params,
      @Nullable TypeHint returnType,
      Expr expr,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    return new ArrowFunction(
        nextId(),
        start,
        end,
        docComment,
        attributes,
        isStatic,
        returnsByRef,
        params,
        returnType,
        expr,
        isGenerator,
        usesFuncGetArgs);
  }

  public Throw throwExpr(int start, int end, Expr expr) {
    return new Throw(nextId(), start, end, expr);
  }

  public Yield yieldExpr(int start, int end, @Nullable Expr key, @Nullable Expr value) {
    return new Yield(nextId(), start, end, key, value);
  }

  public YieldFrom yieldFrom(int start, int end, Expr expr) {
    return new YieldFrom(nextId(), start, end, expr);
  }

  public Include include(int start, int end, IncludeKind includeKind, Expr expr) {
    return new Include(nextId(), start, end, includeKind, expr);
  }

  public Eval eval(int start, int end, Expr expr) {
    return new Eval(nextId(), start, end, expr);
  }

  public Exit exit(int start, int end, @Nullable Expr expr, boolean isDie) {
    return new Exit(nextId(), start, end, expr, isDie);
  }

  public Exit exit(int start, int end, @Nullable Expr expr) {
    return exit(start, end, expr, false);
  }

  public Print print(int start, int end, Expr expr) {
    return new Print(nextId(), start, end, expr);
  }

  public ErrorExpr errorExpr(int start, int end) {
    return new ErrorExpr(nextId(), start, end);
  }

  public ExpressionStmt expressionStmt(
      int start, int end, List<DocComment> docComments, Expr expr) {
    return new ExpressionStmt(nextId(), start, end, docComments, expr);
  }

  public EchoStmt echoStmt(int start, int end, List<DocComment> docComments, List<Expr> exprs) {
    return new EchoStmt(nextId(), start, end, docComments, exprs);
  }

  public ReturnStmt returnStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr expr) {
    return new ReturnStmt(nextId(), start, end, docComments, expr);
  }

  public IfStmt ifStmt(
      int start,
      int end,
      List<DocComment> docComments,
      Expr condition,
      List<Stmt> body,
      List<ElseIfClause> elseIfs,
      @Nullable ElseClause elseClause) {
    return new IfStmt(nextId(), start, end, docComments, condition, body, elseIfs, elseClause);
  }

  public ElseIfClause elseIfClause(int start, int end, Expr condition, List<Stmt> body) {
    return new ElseIfClause(nextId(), start, end, condition, body);
  }

  public ElseClause elseClause(int start, int end, List<Stmt> body) {
    return new ElseClause(nextId(), start, end, body);
  }

  public WhileStmt whileStmt(
      int start, int end, List<DocComment> docComments, Expr condition, List<Stmt> body) {
    return new WhileStmt(nextId(), start, end, docComments, condition, body);
  }

  public DoWhileStmt doWhileStmt(
      int start, int end, List<DocComment> docComments, List<Stmt> body, Expr condition) {
    return new DoWhileStmt(nextId(), start, end, docComments, body, condition);
  }

  public ForStmt forStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Expr> init,
      List<Expr> conditions,
      List<Expr> steps,
      List<Stmt> body) {
    return new ForStmt(nextId(), start, end, docComments, init, conditions, steps, body);
  }

  public ForeachStmt foreachStmt(
      int start,
      int end,
      List<DocComment> docComments,
      Expr expr,
      @Nullable Expr key,
      Expr value,
      boolean byRef,
      List<Stmt> body) {
    return new ForeachStmt(nextId(), start, end, docComments, expr, key, value, byRef, body);
  }

  public SwitchStmt switchStmt(
      int start, int end, List<DocComment> docComments, Expr subject, List<SwitchCase> cases) {
    return new SwitchStmt(nextId(), start, end, docComments, subject, cases);
  }

  public SwitchCase switchCase(int start, int end, @Nullable Expr condition, List<Stmt> body) {
    return new SwitchCase(nextId(), start, end, condition, body);
  }

  public BreakStmt breakStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    return new BreakStmt(nextId(), start, end, docComments, levels);
  }

  public ContinueStmt continueStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    return new ContinueStmt(nextId(), start, end, docComments, levels);
  }

  public TryStmt tryStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Stmt> body,
      List<CatchClause> catches,
      @Nullable FinallyClause finallyClause) {
    return new TryStmt(nextId(), start, end, docComments, body, catches, finallyClause);
  }

  public CatchClause catchClause(
      int start, int end, List<Name> types, @Nullable Variable variable, List<Stmt> body) {
    return new CatchClause(nextId(), start, end, types, variable, body);
  }

  public FinallyClause finallyClause(int start, int end, List<Stmt> body) {
    return new FinallyClause(nextId(), start, end, body);
  }

  public UnsetStmt unsetStmt(int start, int end, List<DocComment> docComments, List<Expr> exprs) {
    return new UnsetStmt(nextId(), start, end, docComments, exprs);
  }

  public GlobalStmt globalStmt(
      int start, int end, List<DocComment> docComments, List<Variable> variables) {
    return new GlobalStmt(nextId(), start, end, docComments, variables);
  }

  public StaticStmt staticStmt(
      int start, int end, List<DocComment> docComments, List<StaticVar> variables) {
    return new StaticStmt(nextId(), start, end, docComments, variables);
  }

  public StaticVar staticVar(int start, int end, Variable variable, @Nullable Expr defaultValue) {
    return new StaticVar(nextId(), start, end, variable, defaultValue);
  }

  public BlockStmt blockStmt(int start, int end, List<DocComment> docComments, List<Stmt> body) {
    return new BlockStmt(nextId(), start, end, docComments, body);
  }

  public NopStmt nopStmt(int start, int end, List<DocComment> docComments) {
    return new NopStmt(nextId(), start, end, docComments);
  }

  public InlineHtmlStmt inlineHtmlStmt(
      int start, int end, List<DocComment> docComments, String text) {
    return new InlineHtmlStmt(nextId(), start, end, docComments, text);
  }

  public GotoStmt gotoStmt(int start, int end, List<DocComment> docComments, Identifier label) {
    return new GotoStmt(nextId(), start, end, docComments, label);
  }

  public LabelStmt labelStmt(int start, int end, List<DocComment> docComments, Identifier label) {
    return new LabelStmt(nextId(), start, end, docComments, label);
  }

  public DeclareStmt declareStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<DeclareItem> items,
      @Nullable List<Stmt> body) {
    return new DeclareStmt(nextId(), start, end, docComments, items, body);
  }

  public DeclareItem declareItem(int start, int end, Identifier name, Expr value) {
    return new DeclareItem(nextId(), start, end, name, value);
  }

  public NamespaceStmt namespaceStmt(
      int start,
      int end,
      List<DocComment> docComments,
      @Nullable Name name,
      List<Stmt> body,
      boolean isBraced) {
    return new NamespaceStmt(nextId(), start, end, docComments, name, body, isBraced);
  }

  public UseStmt useStmt(
      int start, int end, List<DocComment> docComments, List<UseItem> items, boolean isGroup) {
    return new UseStmt(nextId(), start, end, docComments, items, isGroup);
  }

  public UseItem useItem(
      int start, int end, UseKind useKind, Name name, @Nullable Identifier alias) {
    return new UseItem(nextId(), start, end, useKind, name, alias);
  }

  public ConstStmt constStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      List<ConstItem> items) {
    return new ConstStmt(nextId(), start, end, docComments, attributes, items);
  }

  public ConstItem constItem(
      int start, int end, Identifier name, String qualifiedName, Expr value) {
    return new ConstItem(nextId(), start, end, name, qualifiedName, value);
  }

  public HaltCompilerStmt haltCompilerStmt(int start, int end, List<DocComment> docComments) {
    return new HaltCompilerStmt(nextId(), start, end, docComments);
  }

  public FunctionDecl functionDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      boolean returnsByRef,
      Identifier name,
      String qualifiedName,
      List<Param> params,
      @Nullable TypeHint returnType,
      List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    return new FunctionDecl(
        nextId(),
        start,
        end,
        docComments,
        attributes,
        returnsByRef,
        name,
        qualifiedName,
        params,
        returnType,
        body,
        isGenerator,
        usesFuncGetArgs);
  }

  public ClassDecl classDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      ClassKind classKind,
      @Nullable Identifier name,
      @Nullable String qualifiedName,
      @Nullable TypeHint backingType,
      @Nullable Name parent,
      List<Name> interfaces,
      List<Stmt> members) {
    return new ClassDecl(
        nextId(),
        start,
        end,
        docComments,
        attributes,
        modifiers,
        classKind,
        name,
        qualifiedName,
        backingType,
        parent,
        interfaces,
        members);
  }

  public MethodDecl methodDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      boolean returnsByRef,
      Identifier name,
      List<Param> params,
      @Nullable TypeHint returnType,
      @Nullable List<Stmt> body,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    return new MethodDecl(
        nextId(),
        start,
        end,
        docComments,
        attributes,
        modifiers,
        returnsByRef,
        name,
        params,
        returnType,
        body,
        isGenerator,
        usesFuncGetArgs);
  }

  public PropertyDecl propertyDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      List<PropertyItem> items,
      List<PropertyHook> hooks) {
    return new PropertyDecl(
        nextId(), start, end, docComments, attributes, modifiers, type, items, hooks);
  }

  public PropertyItem propertyItem(
      int start, int end, Identifier name, @Nullable Expr defaultValue) {
    return new PropertyItem(nextId(), start, end, name, defaultValue);
  }

  public PropertyHook propertyHook(
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      Modifiers modifiers,
      boolean returnsByRef,
      Identifier name,
      List<Param> params,
      @Nullable List<Stmt> body,
      @Nullable Expr expr,
      boolean isGenerator,
      boolean usesFuncGetArgs) {
    return new PropertyHook(
        nextId(),
        start,
        end,
        docComment,
        attributes,
        modifiers,
        returnsByRef,
        name,
        params,
        body,
        expr,
        isGenerator,
        usesFuncGetArgs);
  }

  public ClassConstDecl classConstDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      List<ConstItem> items) {
    return new ClassConstDecl(
        nextId(), start, end, docComments, attributes, modifiers, type, items);
  }

  public EnumCaseDecl enumCaseDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Identifier name,
      @Nullable Expr value) {
    return new EnumCaseDecl(nextId(), start, end, docComments, attributes, name, value);
  }

  public TraitUseDecl traitUseDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Name> traits,
      List<TraitAdaptation> adaptations) {
    return new TraitUseDecl(nextId(), start, end, docComments, traits, adaptations);
  }

  public TraitAlias traitAlias(
      int start,
      int end,
      @Nullable Name trait,
      Identifier method,
      Modifiers modifiers,
      @Nullable Identifier alias) {
    return new TraitAlias(nextId(), start, end, trait, method, modifiers, alias);
  }

  public TraitPrecedence traitPrecedence(
      int start, int end, Name trait, Identifier method, List<Name> insteadOf) {
    return new TraitPrecedence(nextId(), start, end, trait, method, insteadOf);
  }

  public Param param(
      int start,
      int end,
      @Nullable DocComment docComment,
      List<Attribute> attributes,
      Modifiers modifiers,
      @Nullable TypeHint type,
      boolean byRef,
      boolean variadic,
      Variable variable,
      @Nullable Expr defaultValue,
      List<PropertyHook> hooks) {
    return new Param(
        nextId(),
        start,
        end,
        docComment,
        attributes,
        modifiers,
        type,
        byRef,
        variadic,
        variable,
        defaultValue,
        hooks);
  }

  public Attribute attribute(int start, int end, Name name, List<Arg> args) {
    return new Attribute(nextId(), start, end, name, args);
  }

  public PhpFile phpFile(
      int start,
      int end,
      SourceText source,
      List<Stmt> statements,
      List<SyntaxError> errors,
      List<Comment> comments,
      boolean strictTypes,
      List<ClassDecl> classDeclarations,
      List<FunctionDecl> functionDeclarations,
      List<ConstStmt> constDeclarations,
      List<FuncCall> defineCalls) {
    return new PhpFile(
        nextId(),
        start,
        end,
        source,
        statements,
        errors,
        comments,
        strictTypes,
        classDeclarations,
        functionDeclarations,
        constDeclarations,
        defineCalls);
  }
}
