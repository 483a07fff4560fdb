package dev.howdah.reflection.internal.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One extension's stubs, cut into symbols by their layout, which {@code tools/builtins/README.md}
 * describes.
 */
final class StubFile {
  private static final String NAMESPACE = "namespace ";
  private static final String REQUIRE = "require '";
  private static final String MEMBER_INDENT = "    ";

  private final int phpVersion;
  private final Map<String, Declarations> symbols = new HashMap<>();

  private StubFile(int phpVersion) {
    this.phpVersion = phpVersion;
  }

  static StubFile load(String extension, int phpVersion) {
    StubFile file = new StubFile(phpVersion);
    String text = BuiltinResources.find("stubs/".concat(extension).concat(".stub"));
    if (text != null) {
      file.scan(text);
    }
    return file;
  }

  @Nullable String source(BuiltinKind kind, String name) {
    Declarations declarations = symbols.get(kind.key(name));
    if (declarations == null) {
      return null;
    }
    StringBuilder php = BuiltinResources.openFile(declarations.name());
    int empty = php.length();
    for (String text : declarations.texts()) {
      appendCurrent(php, text);
    }
    return php.length() == empty ? null : php.toString();
  }

  /** The index keys of all symbols here, whatever their version. */
  Set<String> keys() {
    return Collections.unmodifiableSet(symbols.keySet());
  }

  private void scan(String text) {
    String namespace = "";
    int docStart = -1;
    int end;
    for (int start = 0; start < text.length(); start = end + 1) {
      end = text.indexOf('\n', start);
      if (text.startsWith("/**", start)) {
        docStart = start;
        end = text.indexOf('\n', text.indexOf("*/", start));
      } else if (text.startsWith(NAMESPACE, start)) {
        namespace = text.substring(start + NAMESPACE.length(), end - 1).concat("\\");
      } else if (text.startsWith(REQUIRE, start)) {
        scan(
            BuiltinResources.read(
                "stubs/".concat(text.substring(start + REQUIRE.length(), end - 2))));
      } else if (Character.isLetter(text.charAt(start))) {
        if (text.charAt(end - 1) == '{') {
          end = text.indexOf("\n}\n", start) + 2;
        }
        add(namespace, text, start, text.substring(docStart < 0 ? start : docStart, end + 1));
        docStart = -1;
      }
    }
  }

  private void add(String namespace, String text, int keyword, String declaration) {
    BuiltinKind kind = kindAt(text, keyword);
    int start = text.indexOf(' ', keyword) + 1;
    int end = start;
    while (text.charAt(end) != ' ' && text.charAt(end) != '(') {
      end++;
    }
    String name = namespace.concat(text.substring(start, end));
    String key = kind.key(kind == BuiltinKind.CONSTANT ? name : name.toLowerCase(Locale.ROOT));
    Declarations declarations = symbols.get(key);
    if (declarations == null) {
      declarations = new Declarations(name, new ArrayList<>(1));
      symbols.put(key, declarations);
    }
    declarations.texts().add(declaration);
  }

  private static BuiltinKind kindAt(String text, int keyword) {
    if (text.startsWith("function ", keyword)) {
      return BuiltinKind.FUNCTION;
    }
    return text.startsWith("const ", keyword) ? BuiltinKind.CONSTANT : BuiltinKind.CLASS;
  }

  /** Appends a declaration without the parts that are guarded for other versions. */
  private void appendCurrent(StringBuilder php, String declaration) {
    int end;
    for (int start = 0; start < declaration.length(); start = end) {
      boolean member = declaration.startsWith(MEMBER_INDENT, start);
      boolean documented =
          declaration.startsWith("/**", member ? start + MEMBER_INDENT.length() : start);
      int line = documented ? declaration.indexOf("*/\n", start) + 3 : start;
      end = declaration.indexOf('\n', line) + 1;
      if (isCurrent(declaration.substring(start, line))) {
        php.append(declaration, start, end);
      } else if (!member) {
        return;
      }
    }
  }

  private boolean isCurrent(String docblock) {
    int since = docblock.indexOf("@since ");
    int until = docblock.indexOf("@until ");
    return (since < 0
            || MinorVersions.compare(phpVersion, docblock, since + "@since ".length()) >= 0)
        && (until < 0
            || MinorVersions.compare(phpVersion, docblock, until + "@until ".length()) <= 0);
  }

  private record Declarations(String name, List<String> texts) {}
}
