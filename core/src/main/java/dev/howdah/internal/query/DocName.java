package dev.howdah.internal.query;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.SourceText;
import dev.howdah.php.ast.Stmt;
import java.util.ArrayList;
import java.util.List;

/** A word in a docblock that stands where a type can, with the class that it would name. */
record DocName(int start, int end, String resolved) {
  private static final String BEFORE_TYPE = "|&<,(:?{[=!";

  static List<DocName> in(PhpFile file) {
    List<DocName> names = new ArrayList<>();
    Trees.walk(
        file,
        node -> {
          if (node instanceof Stmt statement) {
            statement.docComments().forEach(doc -> scan(file.source(), doc, names));
          } else if (node instanceof Param param && param.docComment() != null) {
            scan(file.source(), param.docComment(), names);
          }
          return true;
        });
    return names;
  }

  private static void scan(SourceText text, DocComment doc, List<DocName> names) {
    boolean inTags = false;
    boolean expectsType = false;
    int at = doc.start();
    while (at < doc.end()) {
      byte first = text.byteAt(at);
      int start = at++;
      if (first == '@' || first == '$' || isNamePart(first)) {
        while (at < doc.end() && (isNamePart(text.byteAt(at)) || text.byteAt(at) == '-')) {
          at++;
        }
        String word = text.text(start, at);
        if (expectsType && isNamePart(first)) {
          names.add(new DocName(start, at, doc.nameContext().resolveClass(word)));
        }
        inTags |= first == '@';
        expectsType =
            first == '@'
                || (inTags && (word.equals("of") || word.equals("is") || word.equals("static")));
      } else if (first > ' ' && first != '*') {
        expectsType = inTags && BEFORE_TYPE.indexOf(first) >= 0;
      }
    }
  }

  private static boolean isNamePart(byte b) {
    return b == '\\' || Trees.isWordPart(b);
  }
}
