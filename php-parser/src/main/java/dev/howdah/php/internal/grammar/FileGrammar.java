package dev.howdah.php.internal.grammar;

import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeFactory;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.SyntaxError;
import dev.howdah.php.internal.lexer.PhpLexer;
import dev.howdah.php.internal.lexer.PhpTokens;
import dev.howdah.php.internal.lexer.SyntaxErrorLog;
import dev.howdah.php.internal.tree.NodeIds;
import java.util.List;

/**
 * One parse of one file: the state that the parts of the grammar share, and the parts themselves.
 */
public final class FileGrammar {
  final byte[] source;
  final int version;
  final SyntaxErrorLog errors = new SyntaxErrorLog();
  final NodeFactory nodes = new NodeFactory(NodeIds.ofFile());
  final ImportScope imports = new ImportScope();
  final FileInventory inventory = new FileInventory();
  final Nesting nesting;
  final PhpTokens tokens;
  final TokenCursor in;

  final NameGrammar names;
  final TypeHintGrammar types;
  final PreambleGrammar preambles;
  final ExpressionGrammar expressions;
  final AccessGrammar accesses;
  final CallGrammar calls;
  final ArrayGrammar arrays;
  final StringGrammar strings;
  final FunctionGrammar functions;
  final ClassGrammar classes;
  final MemberGrammar members;
  final StatementGrammar statements;
  final ControlFlowGrammar controlFlow;
  final TopLevelGrammar topLevel;

  private FileGrammar(byte[] source, int version, int maxNesting, int maxTokens) {
    this.source = source;
    this.version = version;
    nesting = new Nesting(maxNesting);
    tokens = PhpLexer.tokenize(source, version, errors, maxTokens);
    in = new TokenCursor(source, tokens, errors);
    names = new NameGrammar(this);
    types = new TypeHintGrammar(this);
    preambles = new PreambleGrammar(this);
    expressions = new ExpressionGrammar(this);
    accesses = new AccessGrammar(this);
    calls = new CallGrammar(this);
    arrays = new ArrayGrammar(this);
    strings = new StringGrammar(this);
    functions = new FunctionGrammar(this);
    classes = new ClassGrammar(this);
    members = new MemberGrammar(this);
    statements = new StatementGrammar(this);
    controlFlow = new ControlFlowGrammar(this);
    topLevel = new TopLevelGrammar(this);
  }

  public static PhpFile parse(
      byte[] source, int version, int maxNesting, int maxTokens, int maxDepth) {
    FileGrammar grammar;
    try {
      grammar = new FileGrammar(source, version, maxNesting, maxTokens);
    } catch (PhpTokens.TooManyException e) {
      return rejected(source, "File has more than " + maxTokens + " tokens", 0);
    }
    try {
      PhpFile file = grammar.file();
      Node deep = Nesting.firstBelow(file, maxDepth);
      return deep == null
          ? file
          : rejected(
              source, "Code is chained more than " + maxDepth + " levels deep", deep.start());
    } catch (Nesting.TooDeepException e) {
      return rejected(
          source, "Code is nested more than " + maxNesting + " levels deep", grammar.in.start());
    } catch (StackOverflowError e) {
      return rejected(
          source,
          "Code is nested too deeply for the stack of the calling thread",
          grammar.in.start());
    }
  }

  /** A file with no statements and one error. */
  public static PhpFile rejected(byte[] source, String message, int offset) {
    return new NodeFactory(NodeIds.ofFile())
        .phpFile(
            0,
            source.length,
            SourceText.of(source),
            List.of(),
            List.of(SyntaxError.of(message, offset, offset)),
            List.of(),
            false,
            List.of(),
            List.of(),
            List.of(),
            List.of());
  }

  private PhpFile file() {
    List<Stmt> body = topLevel.file();
    return nodes.phpFile(
        0,
        source.length,
        SourceText.of(source),
        body,
        errors.inSourceOrder(),
        tokens.comments(),
        inventory.strictTypes,
        FileInventory.inSourceOrder(inventory.classes),
        FileInventory.inSourceOrder(inventory.functions),
        inventory.constants,
        FileInventory.inSourceOrder(inventory.defineCalls));
  }
}
