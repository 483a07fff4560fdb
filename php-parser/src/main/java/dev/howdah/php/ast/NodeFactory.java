package dev.howdah.php.ast;

import dev.howdah.php.internal.tree.NodeIds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parser's way to the constructors of nodes. It is no part of the API, and cannot be created
 * with exported types, so that a node can gain parts with each version of PHP.
 *
 * <p>Each method takes the node's byte offsets, then its parts; the shorter overloads leave out
 * flags that have a usual value. A file's {@link PhpFile} is created last.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class.
public final class NodeFactory {
  private final NodeIds ids;

  @SuppressWarnings("exports")
  public NodeFactory(NodeIds ids) {
    this.ids = ids;
  }

  public Identifier identifier(int start, int end, String name) {
    return new Identifier(ids.next(), start, end, name);
  }

  public Name name(int start, int end, String text, String resolved, @Nullable String fallback) {
    return new Name(ids.next(), start, end, text, resolved, fallback);
  }

  public BuiltinTypeHint builtinTypeHint(int start, int end, String name) {
    return new BuiltinTypeHint(ids.next(), start, end, name);
  }

  public ClassTypeHint classTypeHint(int start, int end, Name name) {
    return new ClassTypeHint(ids.next(), start, end, name);
  }

  public NullableTypeHint nullableTypeHint(int start, int end, TypeHint type) {
    return new NullableTypeHint(ids.next(), start, end, type);
  }

  public UnionTypeHint unionTypeHint(int start, int end, List<TypeHint> types) {
    return new UnionTypeHint(ids.next(), start, end, types);
  }

  public IntersectionTypeHint intersectionTypeHint(int start, int end, List<TypeHint> types) {
    return new IntersectionTypeHint(ids.next(), start, end, types);
  }

  public Variable variable(int start, int end, @Nullable String name, @Nullable Expr nameExpr) {
    return new Variable(ids.next(), start, end, name, nameExpr);
  }

  public Variable variable(int start, int end, @Nullable String name) {
    return variable(start, end, name, null);
  }

  public IntLiteral intLiteral(int start, int end, long value, int radix) {
    return new IntLiteral(ids.next(), start, end, value, radix);
  }

  public IntLiteral intLiteral(int start, int end, long value) {
    return intLiteral(start, end, value, 10);
  }

  public FloatLiteral floatLiteral(int start, int end, double value) {
    return new FloatLiteral(ids.next(), start, end, value);
  }

  public StringLiteral stringLiteral(int start, int end, String value, boolean isDoubleQuoted) {
    return new StringLiteral(ids.next(), start, end, value, isDoubleQuoted);
  }

  public StringLiteral stringLiteral(int start, int end, String value) {
    return stringLiteral(start, end, value, false);
  }

  public InterpolatedString interpolatedString(int start, int end, List<Expr> parts) {
    return new InterpolatedString(ids.next(), start, end, parts);
  }

  public ShellExec shellExec(int start, int end, List<Expr> parts) {
    return new ShellExec(ids.next(), start, end, parts);
  }

  public MagicConstant magicConstant(int start, int end, MagicConstantKind which) {
    return new MagicConstant(ids.next(), start, end, which);
  }

  public ConstFetch constFetch(int start, int end, Name name) {
    return new ConstFetch(ids.next(), start, end, name);
  }

  public ClassConstFetch classConstFetch(int start, int end, Node classRef, Node name) {
    return new ClassConstFetch(ids.next(), start, end, classRef, name);
  }

  public ArrayLiteral arrayLiteral(
      int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    return new ArrayLiteral(ids.next(), start, end, items, isShortSyntax);
  }

  public ArrayItem arrayItem(
      int start, int end, @Nullable Expr key, Expr value, boolean byRef, boolean unpack) {
    return new ArrayItem(ids.next(), start, end, key, value, byRef, unpack);
  }

  public ArrayItem arrayItem(int start, int end, @Nullable Expr key, Expr value) {
    return arrayItem(start, end, key, value, false, false);
  }

  public ListExpr listExpr(int start, int end, List<ArrayItem> items, boolean isShortSyntax) {
    return new ListExpr(ids.next(), start, end, items, isShortSyntax);
  }

  public OmittedExpr omittedExpr(int start, int end) {
    return new OmittedExpr(ids.next(), start, end);
  }

  public ArrayDimFetch arrayDimFetch(int start, int end, Expr array, @Nullable Expr dim) {
    return new ArrayDimFetch(ids.next(), start, end, array, dim);
  }

  public PropertyFetch propertyFetch(
      int start, int end, Expr receiver, Node name, boolean nullsafe) {
    return new PropertyFetch(ids.next(), start, end, receiver, name, nullsafe);
  }

  public StaticPropertyFetch staticPropertyFetch(int start, int end, Node classRef, Node name) {
    return new StaticPropertyFetch(ids.next(), start, end, classRef, name);
  }

  public FuncCall funcCall(
      int start, int end, Node callee, List<Arg> args, boolean isFirstClassCallable) {
    return new FuncCall(ids.next(), start, end, callee, args, isFirstClassCallable);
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
        ids.next(), start, end, receiver, name, nullsafe, args, isFirstClassCallable);
  }

  public MethodCall methodCall(
      int start, int end, Expr receiver, Node name, boolean nullsafe, List<Arg> args) {
    return methodCall(start, end, receiver, name, nullsafe, args, false);
  }

  public StaticCall staticCall(
      int start, int end, Node classRef, Node name, List<Arg> args, boolean isFirstClassCallable) {
    return new StaticCall(ids.next(), start, end, classRef, name, args, isFirstClassCallable);
  }

  public StaticCall staticCall(int start, int end, Node classRef, Node name, List<Arg> args) {
    return staticCall(start, end, classRef, name, args, false);
  }

  public New newExpr(
      int start, int end, Node classRef, List<Arg> args, boolean isFirstClassCallable) {
    return new New(ids.next(), start, end, classRef, args, isFirstClassCallable);
  }

  public New newExpr(int start, int end, Node classRef, List<Arg> args) {
    return newExpr(start, end, classRef, args, false);
  }

  public Arg arg(
      int start, int end, @Nullable Identifier name, Expr value, boolean unpack, boolean byRef) {
    return new Arg(ids.next(), start, end, name, value, unpack, byRef);
  }

  public Arg arg(int start, int end, @Nullable Identifier name, Expr value) {
    return arg(start, end, name, value, false, false);
  }

  public Assign assign(int start, int end, Expr target, Expr value) {
    return new Assign(ids.next(), start, end, target, value);
  }

  public AssignRef assignRef(int start, int end, Expr target, Expr value) {
    return new AssignRef(ids.next(), start, end, target, value);
  }

  public AssignOp assignOp(int start, int end, InfixOperator operator, Expr target, Expr value) {
    return new AssignOp(ids.next(), start, end, operator, target, value);
  }

  public BinaryOp binaryOp(int start, int end, InfixOperator operator, Expr left, Expr right) {
    return new BinaryOp(ids.next(), start, end, operator, left, right);
  }

  public UnaryOp unaryOp(int start, int end, PrefixOperator operator, Expr operand) {
    return new UnaryOp(ids.next(), start, end, operator, operand);
  }

  public IncDec incDec(int start, int end, boolean increment, boolean prefix, Expr target) {
    return new IncDec(ids.next(), start, end, increment, prefix, target);
  }

  public Cast cast(int start, int end, CastKind castKind, String spelling, Expr operand) {
    return new Cast(ids.next(), start, end, castKind, spelling, operand);
  }

  public Ternary ternary(int start, int end, Expr condition, @Nullable Expr ifTrue, Expr ifFalse) {
    return new Ternary(ids.next(), start, end, condition, ifTrue, ifFalse);
  }

  public Instanceof instanceofExpr(int start, int end, Expr expr, Node classRef) {
    return new Instanceof(ids.next(), start, end, expr, classRef);
  }

  public Isset isset(int start, int end, List<Expr> exprs) {
    return new Isset(ids.next(), start, end, exprs);
  }

  public Empty empty(int start, int end, Expr expr) {
    return new Empty(ids.next(), start, end, expr);
  }

  public Clone cloneExpr(int start, int end, Expr expr, @Nullable Expr with) {
    return new Clone(ids.next(), start, end, expr, with);
  }

  public Match match(int start, int end, Expr subject, List<MatchArm> arms) {
    return new Match(ids.next(), start, end, subject, arms);
  }

  public MatchArm matchArm(int start, int end, List<Expr> conditions, Expr body) {
    return new MatchArm(ids.next(), start, end, conditions, body);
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
        ids.next(),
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
    return new ClosureUse(ids.next(), start, end, variable, byRef);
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
        ids.next(),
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
    return new Throw(ids.next(), start, end, expr);
  }

  public Yield yieldExpr(int start, int end, @Nullable Expr key, @Nullable Expr value) {
    return new Yield(ids.next(), start, end, key, value);
  }

  public YieldFrom yieldFrom(int start, int end, Expr expr) {
    return new YieldFrom(ids.next(), start, end, expr);
  }

  public Include include(int start, int end, IncludeKind includeKind, Expr expr) {
    return new Include(ids.next(), start, end, includeKind, expr);
  }

  public Eval eval(int start, int end, Expr expr) {
    return new Eval(ids.next(), start, end, expr);
  }

  public Exit exit(int start, int end, @Nullable Expr expr, boolean isDie) {
    return new Exit(ids.next(), start, end, expr, isDie);
  }

  public Print print(int start, int end, Expr expr) {
    return new Print(ids.next(), start, end, expr);
  }

  public ErrorExpr errorExpr(int start, int end) {
    return new ErrorExpr(ids.next(), start, end);
  }

  public ExpressionStmt expressionStmt(
      int start, int end, List<DocComment> docComments, Expr expr) {
    return new ExpressionStmt(ids.next(), start, end, docComments, expr);
  }

  public EchoStmt echoStmt(int start, int end, List<DocComment> docComments, List<Expr> exprs) {
    return new EchoStmt(ids.next(), start, end, docComments, exprs);
  }

  public ReturnStmt returnStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr expr) {
    return new ReturnStmt(ids.next(), start, end, docComments, expr);
  }

  public IfStmt ifStmt(
      int start,
      int end,
      List<DocComment> docComments,
      Expr condition,
      List<Stmt> body,
      List<ElseIfClause> elseIfs,
      @Nullable ElseClause elseClause) {
    return new IfStmt(ids.next(), start, end, docComments, condition, body, elseIfs, elseClause);
  }

  public ElseIfClause elseIfClause(int start, int end, Expr condition, List<Stmt> body) {
    return new ElseIfClause(ids.next(), start, end, condition, body);
  }

  public ElseClause elseClause(int start, int end, List<Stmt> body) {
    return new ElseClause(ids.next(), start, end, body);
  }

  public WhileStmt whileStmt(
      int start, int end, List<DocComment> docComments, Expr condition, List<Stmt> body) {
    return new WhileStmt(ids.next(), start, end, docComments, condition, body);
  }

  public DoWhileStmt doWhileStmt(
      int start, int end, List<DocComment> docComments, List<Stmt> body, Expr condition) {
    return new DoWhileStmt(ids.next(), start, end, docComments, body, condition);
  }

  public ForStmt forStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Expr> init,
      List<Expr> conditions,
      List<Expr> steps,
      List<Stmt> body) {
    return new ForStmt(ids.next(), start, end, docComments, init, conditions, steps, body);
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
    return new ForeachStmt(ids.next(), start, end, docComments, expr, key, value, byRef, body);
  }

  public SwitchStmt switchStmt(
      int start, int end, List<DocComment> docComments, Expr subject, List<SwitchCase> cases) {
    return new SwitchStmt(ids.next(), start, end, docComments, subject, cases);
  }

  public SwitchCase switchCase(int start, int end, @Nullable Expr condition, List<Stmt> body) {
    return new SwitchCase(ids.next(), start, end, condition, body);
  }

  public BreakStmt breakStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    return new BreakStmt(ids.next(), start, end, docComments, levels);
  }

  public ContinueStmt continueStmt(
      int start, int end, List<DocComment> docComments, @Nullable Expr levels) {
    return new ContinueStmt(ids.next(), start, end, docComments, levels);
  }

  public TryStmt tryStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Stmt> body,
      List<CatchClause> catches,
      @Nullable FinallyClause finallyClause) {
    return new TryStmt(ids.next(), start, end, docComments, body, catches, finallyClause);
  }

  public CatchClause catchClause(
      int start, int end, List<Name> types, @Nullable Variable variable, List<Stmt> body) {
    return new CatchClause(ids.next(), start, end, types, variable, body);
  }

  public FinallyClause finallyClause(int start, int end, List<Stmt> body) {
    return new FinallyClause(ids.next(), start, end, body);
  }

  public UnsetStmt unsetStmt(int start, int end, List<DocComment> docComments, List<Expr> exprs) {
    return new UnsetStmt(ids.next(), start, end, docComments, exprs);
  }

  public GlobalStmt globalStmt(
      int start, int end, List<DocComment> docComments, List<Variable> variables) {
    return new GlobalStmt(ids.next(), start, end, docComments, variables);
  }

  public StaticStmt staticStmt(
      int start, int end, List<DocComment> docComments, List<StaticVar> variables) {
    return new StaticStmt(ids.next(), start, end, docComments, variables);
  }

  public StaticVar staticVar(int start, int end, Variable variable, @Nullable Expr defaultValue) {
    return new StaticVar(ids.next(), start, end, variable, defaultValue);
  }

  public BlockStmt blockStmt(int start, int end, List<DocComment> docComments, List<Stmt> body) {
    return new BlockStmt(ids.next(), start, end, docComments, body);
  }

  public NopStmt nopStmt(int start, int end, List<DocComment> docComments) {
    return new NopStmt(ids.next(), start, end, docComments);
  }

  public InlineHtmlStmt inlineHtmlStmt(
      int start, int end, List<DocComment> docComments, String text) {
    return new InlineHtmlStmt(ids.next(), start, end, docComments, text);
  }

  public GotoStmt gotoStmt(int start, int end, List<DocComment> docComments, Identifier label) {
    return new GotoStmt(ids.next(), start, end, docComments, label);
  }

  public LabelStmt labelStmt(int start, int end, List<DocComment> docComments, Identifier label) {
    return new LabelStmt(ids.next(), start, end, docComments, label);
  }

  public DeclareStmt declareStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<DeclareItem> items,
      @Nullable List<Stmt> body) {
    return new DeclareStmt(ids.next(), start, end, docComments, items, body);
  }

  public DeclareItem declareItem(int start, int end, Identifier name, Expr value) {
    return new DeclareItem(ids.next(), start, end, name, value);
  }

  public NamespaceStmt namespaceStmt(
      int start,
      int end,
      List<DocComment> docComments,
      @Nullable Name name,
      List<Stmt> body,
      boolean isBraced) {
    return new NamespaceStmt(ids.next(), start, end, docComments, name, body, isBraced);
  }

  public UseStmt useStmt(
      int start, int end, List<DocComment> docComments, List<UseItem> items, boolean isGroup) {
    return new UseStmt(ids.next(), start, end, docComments, items, isGroup);
  }

  public UseItem useItem(
      int start, int end, UseKind useKind, Name name, @Nullable Identifier alias) {
    return new UseItem(ids.next(), start, end, useKind, name, alias);
  }

  public ConstStmt constStmt(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      List<ConstItem> items) {
    return new ConstStmt(ids.next(), start, end, docComments, attributes, items);
  }

  public ConstItem constItem(
      int start, int end, Identifier name, String qualifiedName, Expr value) {
    return new ConstItem(ids.next(), start, end, name, qualifiedName, value);
  }

  public HaltCompilerStmt haltCompilerStmt(int start, int end, List<DocComment> docComments) {
    return new HaltCompilerStmt(ids.next(), start, end, docComments);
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
        ids.next(),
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
        ids.next(),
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
        ids.next(),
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
        ids.next(), start, end, docComments, attributes, modifiers, type, items, hooks);
  }

  public PropertyItem propertyItem(
      int start, int end, Identifier name, @Nullable Expr defaultValue) {
    return new PropertyItem(ids.next(), start, end, name, defaultValue);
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
        ids.next(),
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
        ids.next(), start, end, docComments, attributes, modifiers, type, items);
  }

  public EnumCaseDecl enumCaseDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Attribute> attributes,
      Identifier name,
      @Nullable Expr value) {
    return new EnumCaseDecl(ids.next(), start, end, docComments, attributes, name, value);
  }

  public TraitUseDecl traitUseDecl(
      int start,
      int end,
      List<DocComment> docComments,
      List<Name> traits,
      List<TraitAdaptation> adaptations) {
    return new TraitUseDecl(ids.next(), start, end, docComments, traits, adaptations);
  }

  public TraitAlias traitAlias(
      int start,
      int end,
      @Nullable Name trait,
      Identifier method,
      Modifiers modifiers,
      @Nullable Identifier alias) {
    return new TraitAlias(ids.next(), start, end, trait, method, modifiers, alias);
  }

  public TraitPrecedence traitPrecedence(
      int start, int end, Name trait, Identifier method, List<Name> insteadOf) {
    return new TraitPrecedence(ids.next(), start, end, trait, method, insteadOf);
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
        ids.next(),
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
    return new Attribute(ids.next(), start, end, name, args);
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
        ids.next(),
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
