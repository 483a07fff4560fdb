package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.MagicConstantKind;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.tree.NodeIds;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies the declarations of one file out of its syntax tree, leaving all bodies behind. */
public final class SummaryReader {
  private final Path path;
  private final String displayPath;
  private final SourceText source;
  private final boolean builtin;

  public SummaryReader(Path path, String displayPath, SourceText source, boolean builtin) {
    this.path = path;
    this.displayPath = displayPath;
    this.source = source;
    this.builtin = builtin;
  }

  /** One summary for each of the file's class declarations, in the same order. */
  public List<ClassSummary> classes(PhpFile file) {
    List<ClassDecl> nodes = file.classDeclarations();
    Map<Integer, Integer> anonymousOnLine = new HashMap<>();
    for (ClassDecl node : nodes) {
      if (node.isAnonymous()) {
        anonymousOnLine.merge(source.line(node.start()), 1, Integer::sum);
      }
    }
    Map<Integer, Integer> seenOnLine = new HashMap<>();
    List<ClassSummary> classes = new ArrayList<>(nodes.size());
    for (ClassDecl node : nodes) {
      String name = node.qualifiedName();
      if (name != null) {
        classes.add(readClass(node, name, name, List.of()));
        continue;
      }
      int line = source.line(node.start());
      int index = seenOnLine.merge(line, 1, Integer::sum);
      String place =
          displayPath + ":" + line + (anonymousOnLine.getOrDefault(line, 0) > 1 ? ":" + index : "");
      classes.add(
          readClass(
              node,
              anonymousName(classes.size()),
              anonymousPrefix(node) + "@anonymous/" + place,
              EnclosingDoc.around(node, file)));
    }
    return List.copyOf(classes);
  }

  /** The name holds no line, so that it survives edits above the class. */
  private String anonymousName(int ordinal) {
    return "AnonymousClass"
        + Long.toHexString(new Hasher().add(path.toString()).add(ordinal).value());
  }

  private static String anonymousPrefix(ClassDecl node) {
    Name parent = node.parent();
    if (parent != null) {
      return parent.resolved();
    }
    return node.interfaces().isEmpty() ? "class" : node.interfaces().get(0).resolved();
  }

  private ClassSummary readClass(
      ClassDecl node, String name, String displayName, List<EnclosingDoc> enclosingDocs) {
    ClassBodyReader body = new ClassBodyReader(this, node);
    List<String> interfaces = new ArrayList<>();
    for (Name implemented : node.interfaces()) {
      interfaces.add(implemented.resolved());
    }
    Name parent = node.parent();
    return new ClassSummary(
        header(name, node.start(), node.modifiers(), node.docComment(), node.attributes()),
        displayName,
        node.classKind(),
        node.isAnonymous(),
        node.backingType(),
        parent == null ? null : parent.resolved(),
        List.copyOf(interfaces),
        List.copyOf(body.traitUses),
        List.copyOf(body.methods),
        List.copyOf(body.properties),
        List.copyOf(body.constants),
        enclosingDocs);
  }

  public FunctionSummary function(FunctionDecl node) {
    return function(node, node.qualifiedName(), Modifiers.NONE, true);
  }

  FunctionSummary function(FunctionLike node, String name, Modifiers modifiers, boolean hasBody) {
    List<ParameterSummary> parameters = new ArrayList<>(node.params().size());
    for (Param param : node.params()) {
      parameters.add(
          new ParameterSummary(
              param.name(),
              param.type(),
              param.byRef(),
              param.variadic(),
              detached(param.defaultValue())));
    }
    return new FunctionSummary(
        header(name, node.start(), modifiers, node.docComment(), node.attributes()),
        List.copyOf(parameters),
        node.returnType(),
        node.returnsByRef(),
        hasBody,
        node.usesFuncGetArgs());
  }

  public ConstantSummary constant(ConstStmt statement, ConstItem item) {
    Header header =
        header(
            item.qualifiedName(),
            statement.start(),
            Modifiers.NONE,
            statement.docComment(),
            statement.attributes());
    return new ConstantSummary(header, null, detached(item.value()), false);
  }

  /** Null when the call is not a {@code define} with a constant name. */
  public @Nullable ConstantSummary definedConstant(FuncCall call, String namespace) {
    String name =
        isCallOf(call, "define") ? definedName(call.args().get(0).value(), namespace) : null;
    if (name == null) {
      return null;
    }
    Header header = header(Qualified.unrooted(name), call.start(), Modifiers.NONE, null, List.of());
    return new ConstantSummary(header, null, detached(call.args().get(1).value()), false);
  }

  private static @Nullable String definedName(Expr name, String namespace) {
    if (name instanceof BinaryOp concat
        && concat.operator() == InfixOperator.CONCAT
        && concat.left() instanceof MagicConstant magic
        && magic.which() == MagicConstantKind.NAMESPACE
        && concat.right() instanceof StringLiteral rest) {
      return namespace + rest.value();
    }
    return name instanceof StringLiteral literal ? literal.value() : null;
  }

  /** Whether it calls the global function with at least two arguments. */
  static boolean isCallOf(FuncCall call, String function) {
    return call.args().size() >= 2
        && call.callee() instanceof Name name
        && Ascii.equalsLower(Qualified.unrooted(name.text()), function);
  }

  Header header(
      String name,
      int start,
      Modifiers modifiers,
      @Nullable DocComment doc,
      List<Attribute> attributes) {
    return new Header(
        name,
        new Site(path, builtin ? 0 : source.line(start), start, builtin),
        modifiers,
        doc,
        attributes);
  }

  /** An initialiser that holds a body gives way to one of unknown value. */
  static @Nullable Expr detached(@Nullable Expr value) {
    if (value == null
        || value instanceof StringLiteral
        || value instanceof IntLiteral
        || value instanceof ConstFetch) {
      return value;
    }
    return contains(value, node -> node instanceof FunctionLike || node instanceof ClassDecl)
        ? new NodeFactory(NodeIds.NONE).errorExpr(value.start(), value.end())
        : value;
  }

  static boolean contains(Node root, Predicate<Node> test) {
    Deque<Node> pending = new ArrayDeque<>();
    Consumer<Node> push = pending::push;
    for (Node node = root; node != null; node = pending.poll()) {
      if (test.test(node)) {
        return true;
      }
      node.forEachChild(push);
    }
    return false;
  }
}
