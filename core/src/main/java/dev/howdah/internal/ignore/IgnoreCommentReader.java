package dev.howdah.internal.ignore;

import dev.howdah.IgnoredDiagnostic.Cause;
import dev.howdah.internal.diagnostic.TextRange;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Finds the ignore comments of a file and the lines that they apply to. */
final class IgnoreCommentReader {
  static final String TAG = CommentIgnores.TAG;
  private static final String LINE = TAG + "-line";
  private static final String NEXT_LINE = TAG + "-next-line";
  private static final String START = TAG + "-start";
  private static final String END = TAG + "-end";

  private final SourceText source;
  private final List<Comment> comments;
  private final List<IgnoreDirective> directives = new ArrayList<>();
  private final List<Malformed> malformed = new ArrayList<>();
  private final Deque<OpenBlock> blocks = new ArrayDeque<>();

  record Malformed(TextRange tag, String message) {}

  private record OpenBlock(TextRange tag, List<IgnoreList.Item> items) {}

  IgnoreCommentReader(PhpFile syntax) {
    source = syntax.source();
    comments = syntax.comments();
    for (int index = 0; index < comments.size(); index++) {
      Comment comment = comments.get(index);
      for (int at = findTag(comment.start(), comment); at >= 0; ) {
        at = findTag(read(index, at), comment);
      }
    }
    for (OpenBlock block : blocks) {
      if (!block.items().isEmpty()) {
        malformed.add(
            new Malformed(
                block.tag(),
                "Parse error in " + START + ": Unexpected end of file, expected " + END));
      }
    }
  }

  List<IgnoreDirective> directives() {
    return directives;
  }

  List<Malformed> malformed() {
    return malformed;
  }

  /** Reads the tag at an offset, and gives the offset from which to look for another. */
  private int read(int index, int at) {
    Comment comment = comments.get(index);
    if (isAt(at, NEXT_LINE)) {
      boolean isInner =
          comment.isDocComment() && source.text(at + 1, comment.end()).matches("(?s).*@[a-zA-Z].*");
      blanket(tag(at, NEXT_LINE), (isInner ? source.line(at) : lastLine(comment)) + 1);
    } else if (isAt(at, LINE)) {
      blanket(tag(at, LINE), comment.isDocComment() ? source.line(at) : lastLine(comment));
    } else if (isAt(at, START)) {
      blocks.push(new OpenBlock(tag(at, START), items(tag(at, START), comment, START)));
    } else if (isAt(at, END)) {
      closeBlock(tag(at, END));
    } else {
      TextRange tag = tag(at, TAG);
      int line = targetLine(index);
      for (IgnoreList.Item item : items(tag, comment, TAG)) {
        directives.add(
            new IgnoreDirective(Cause.COMMENT, tag, line, line, item.identifier(), item.reason()));
      }
    }
    int lineEnd = at;
    while (lineEnd < comment.end() && source.byteAt(lineEnd) != '\n') {
      lineEnd++;
    }
    return lineEnd;
  }

  private void blanket(TextRange tag, int line) {
    directives.add(new IgnoreDirective(Cause.BLANKET_COMMENT, tag, line, line, null, null));
  }

  private void closeBlock(TextRange end) {
    OpenBlock block = blocks.poll();
    if (block == null) {
      malformed.add(new Malformed(end, "Parse error in " + END + ": No " + START + " is open"));
      return;
    }
    for (IgnoreList.Item item : block.items()) {
      directives.add(
          new IgnoreDirective(
              Cause.BLOCK,
              block.tag(),
              block.tag().startLine(),
              end.startLine(),
              item.identifier(),
              item.reason()));
    }
  }

  private List<IgnoreList.Item> items(TextRange tag, Comment comment, String name) {
    IgnoreList list = IgnoreList.parse(source.text(tag.endOffset(), comment.end()), name);
    if (list.error() != null) {
      malformed.add(new Malformed(tag, "Parse error in " + name + ": " + list.error()));
    }
    return list.items();
  }

  /** The comment's own line if code precedes it there, or else the next if code follows on that. */
  private int targetLine(int index) {
    if (followsCode(index)) {
      return source.line(comments.get(index).start());
    }
    int line = lastLine(comments.get(index));
    int at = skipSpace(comments.get(index).end());
    for (int next = index + 1; next < comments.size() && comments.get(next).start() == at; next++) {
      Comment following = comments.get(next);
      if (source.line(at) == line + 1 && findTag(at, following) >= 0) {
        line = lastLine(following);
      }
      at = skipSpace(following.end());
    }
    return source.line(at) == line + 1 && at < source.length() ? line + 1 : line;
  }

  private boolean followsCode(int index) {
    int line = source.line(comments.get(index).start());
    int at = comments.get(index).start();
    for (int previous = index - 1; ; previous--) {
      while (at > 0 && isSpace(source.byteAt(at - 1))) {
        at--;
      }
      if (at == 0 || source.line(at - 1) != line) {
        return false;
      }
      if (previous < 0 || comments.get(previous).end() != at) {
        return true;
      }
      at = comments.get(previous).start();
    }
  }

  private int findTag(int from, Comment comment) {
    for (int at = from; at + TAG.length() <= comment.end(); at++) {
      if (source.byteAt(at) == '@' && isAt(at, TAG)) {
        return at;
      }
    }
    return -1;
  }

  private boolean isAt(int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (at + i >= source.length() || source.byteAt(at + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < source.length() && isSpace(source.byteAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || b == '\t' || b == '\r' || b == '\n';
  }

  private int lastLine(Comment comment) {
    return source.line(comment.end() - 1);
  }

  private TextRange tag(int at, String name) {
    return new TextRange(source, at, at + name.length());
  }
}
