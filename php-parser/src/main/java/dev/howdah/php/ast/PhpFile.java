package dev.howdah.php.ast;

import java.util.List;
import java.util.function.Consumer;

/** The root of a parsed file. */
public final class PhpFile extends Node {
  private final SourceText source;
  private final List<Stmt> statements;
  private final List<SyntaxError> errors;
  private final List<Comment> comments;
  private final boolean strictTypes;
  private final List<ClassDecl> classDeclarations;
  private final List<FunctionDecl> functionDeclarations;
  private final List<ConstStmt> constDeclarations;
  private final List<FuncCall> defineCalls;

  PhpFile(
      int id,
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
    super(NodeKind.PHP_FILE, id, start, end);
    this.source = source;
    this.statements = List.copyOf(statements);
    this.errors = List.copyOf(errors);
    this.comments = List.copyOf(comments);
    this.strictTypes = strictTypes;
    this.classDeclarations = List.copyOf(classDeclarations);
    this.functionDeclarations = List.copyOf(functionDeclarations);
    this.constDeclarations = List.copyOf(constDeclarations);
    this.defineCalls = List.copyOf(defineCalls);
  }

  public SourceText source() {
    return source;
  }

  public List<Stmt> statements() {
    return statements;
  }

  /** In source order. */
  public List<SyntaxError> errors() {
    return errors;
  }

  /** Every comment, docblocks included, in source order. */
  public List<Comment> comments() {
    return comments;
  }

  public boolean strictTypes() {
    return strictTypes;
  }

  /** Every class-like, anonymous and nested ones included, in source order. */
  public List<ClassDecl> classDeclarations() {
    return classDeclarations;
  }

  /** Every named function, nested ones included, in source order. */
  public List<FunctionDecl> functionDeclarations() {
    return functionDeclarations;
  }

  public List<ConstStmt> constDeclarations() {
    return constDeclarations;
  }

  /** The calls of {@code define} and {@code class_alias}. */
  public List<FuncCall> defineCalls() {
    return defineCalls;
  }

  /** One more than the largest id in the file: the size of a table indexed by id. */
  public int nodeCount() {
    return id() + 1;
  }

  @Override
  public void forEachChild(Consumer<? super Node> action) {
    visitAll(statements, action);
  }
}
