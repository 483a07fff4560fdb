package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.TypeParseResult;
import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.TypeNode;
import org.jspecify.annotations.Nullable;

/** The parser behind the public facade. It builds the grammar when the first text needs it. */
public final class DocEngine {

  private record TypeResult(@Nullable TypeNode type, String rest, @Nullable DocSyntaxError error)
      implements TypeParseResult {}

  private volatile @Nullable DocGrammar grammar;

  public PhpDoc parse(String docblock) {
    return new DocblockReader(this, new DocSource(docblock)).read();
  }

  public TypeParseResult parseType(String text) {
    try {
      GrammarRun.Parsed<TypeNode> parsed = type(new DocSource(text).tokenAt(0));
      return new TypeResult(parsed.value(), text.substring(parsed.next().start()), null);
    } catch (DocSyntaxException e) {
      return new TypeResult(null, text, e.toError());
    }
  }

  GrammarRun.Parsed<TypeNode> type(DocToken first) throws DocSyntaxException {
    GrammarRun.Parsed<TypeNode> simple = SimpleTypeReader.read(first);
    return simple != null ? simple : grammar().type(first);
  }

  /** Threads that race here build equal grammars, and any of them will do. */
  DocGrammar grammar() {
    DocGrammar built = grammar;
    if (built == null) {
      built = new DocGrammar();
      grammar = built;
    }
    return built;
  }
}
