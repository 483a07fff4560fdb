package dev.howdah.phpdoc.internal;

import static java.util.Objects.requireNonNull;

import dev.howdah.phpdoc.ast.DocSyntaxError;

/** Abandons one tag or type. It never leaves the parser, so it has no stack trace. */
final class DocSyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final int lineOffset;

  private record SyntaxErrorImpl(String message, int offset, int lineOffset)
      implements DocSyntaxError {}

  private DocSyntaxException(String cause, DocToken token) {
    super(
        cause
            + " at offset "
            + token.source().byteOffsetAt(token.start())
            + " on line "
            + (token.source().lineAt(token.start()) + 1),
        null,
        false,
        false);
    this.offset = token.start();
    this.lineOffset = token.source().lineAt(offset);
  }

  static DocSyntaxException unexpected(DocToken token, String expected) {
    return new DocSyntaxException(
        "Unexpected token " + DocStrings.toJson(token.text()) + ", expected " + expected, token);
  }

  static DocSyntaxException tooDeep(DocToken token) {
    return new DocSyntaxException(
        "Nesting is deeper than the limit of " + GrammarRun.MAX_DEPTH + " levels", token);
  }

  static DocSyntaxException outOfStack(DocToken token) {
    return new DocSyntaxException("Nesting is too deep for the stack of this thread", token);
  }

  /** The label for an expected keyword. */
  static String wordLabel(String word) {
    return DocTokenKind.IDENTIFIER.label() + " (\"" + word + "\")";
  }

  DocSyntaxError toError() {
    return new SyntaxErrorImpl(requireNonNull(getMessage()), offset, lineOffset);
  }
}
