package dev.howdah.internal.knowledge.classes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the plain forms of XML and XPath. Text that is refused may still be valid. */
final class XmlSyntax {
  private static final String NAME = "[A-Za-z_][\\w.-]*+";

  private XmlSyntax() {}

  static boolean isName(String text) {
    return text.matches(NAME + "(?::" + NAME + ")?");
  }

  static boolean isPlainPath(String text) {
    String filter = "\\[(?:\\d++|@?" + NAME + "(?: *= *(?:'[^']*+'|\"[^\"]*+\"))?)]";
    String step =
        "(?:\\.\\.?|(?:text\\(\\)|node\\(\\)|@?(?:\\*|" + NAME + "))(?:" + filter + ")*+)";
    return text.matches("/{0,2}" + step + "(?://?" + step + ")*+");
  }

  /** One root element, with only elements, attributes and text without entities inside. */
  static boolean isPlainDocument(String text) {
    String document = text.replaceFirst("^<\\?xml version=[^<>]*\\?>", "").strip();
    Matcher token =
        Pattern.compile(
                "<("
                    + NAME
                    + ")(?:\\s++"
                    + NAME
                    + "=(?:'[^'<&]*+'|\"[^\"<&]*+\"))*+\\s*+(/?)>|</("
                    + NAME
                    + ")>|[^<&]++")
            .matcher(document);
    Deque<String> open = new ArrayDeque<>();
    int at = 0;
    do {
      if (!token.region(at, document.length()).lookingAt()) {
        return false;
      }
      at = token.end();
      if (token.group(1) != null) {
        if (token.group(2).isEmpty()) {
          open.push(token.group(1));
        }
      } else if (open.isEmpty() || (token.group(3) != null && !open.pop().equals(token.group(3)))) {
        return false;
      }
    } while (!open.isEmpty());
    return at == document.length();
  }
}
