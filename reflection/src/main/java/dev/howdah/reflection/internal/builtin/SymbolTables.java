package dev.howdah.reflection.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Looks symbols up in the generated tables, whose format is described in {@code
 * tools/builtins/README.md}.
 */
final class SymbolTables {
  private static final String INDEX = "index";
  private static final String HEADING = "## ";

  private final int phpVersion;
  private final ConcurrentHashMap<String, String> files = new ConcurrentHashMap<>();

  SymbolTables(int phpVersion) {
    this.phpVersion = phpVersion;
  }

  /** The extension that declares the symbol, or null if this version has no such symbol. */
  @Nullable String extension(BuiltinKind kind, String name) {
    Location location = locate(kind, name);
    return location == null ? null : location.extension();
  }

  @Nullable String source(BuiltinKind kind, String name) {
    Location location = locate(kind, name);
    if (location == null) {
      return null;
    }
    String table = file(location.extension());
    int end = table.indexOf('\n', location.offset());
    StringBuilder php =
        BuiltinResources.openFile(table.substring(location.offset() + HEADING.length(), end));
    for (int start = end + 1;
        start < table.length() && !table.startsWith(HEADING, start);
        start = end + 1) {
      end = table.indexOf('\n', start);
      if (table.charAt(start) != '[') {
        appendLine(php, table.substring(start, end));
      } else if (MinorVersions.inRange(phpVersion, table, start)) {
        appendLine(php, table.substring(table.indexOf(']', start) + 2, end));
      }
    }
    return (kind == BuiltinKind.CLASS ? php.append("}\n") : php).toString();
  }

  List<String> names(BuiltinKind kind) {
    String index = file(INDEX);
    String prefix = kind.key("");
    List<String> names = new ArrayList<>();
    for (int start = 0; start < index.length(); start = index.indexOf('\n', start) + 1) {
      int tab = index.indexOf('\t', start);
      if (index.startsWith(prefix, start) && MinorVersions.inRange(phpVersion, index, tab + 1)) {
        names.add(index.substring(start + prefix.length(), tab));
      }
    }
    return List.copyOf(names);
  }

  /** Tables keep a docblock on one line, but PHPDoc wants a line for each tag. */
  private static void appendLine(StringBuilder php, String line) {
    int docEnd = line.startsWith("/**") ? line.indexOf(" */") : -1;
    if (docEnd < 0) {
      php.append(line);
    } else {
      php.append(line.substring(0, docEnd).replace(" @", "\n * @"))
          .append('\n')
          .append(line, docEnd, line.length());
    }
    php.append('\n');
  }

  /** Bisects the sorted text of the index, which is never parsed as a whole. */
  private @Nullable Location locate(BuiltinKind kind, String name) {
    String index = file(INDEX);
    String key = kind.key(name);
    int low = 0;
    int high = index.length();
    while (low < high) {
      int start = index.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      int tab = index.indexOf('\t', start);
      int end = index.indexOf('\n', tab);
      int order = index.substring(start, tab).compareTo(key);
      if (order == 0) {
        return MinorVersions.inRange(phpVersion, index, tab + 1)
            ? location(index, tab + 1, end)
            : null;
      } else if (order < 0) {
        low = end + 1;
      } else {
        high = start;
      }
    }
    return null;
  }

  private static Location location(String index, int range, int end) {
    int extension = index.indexOf('\t', range) + 1;
    int offset = index.indexOf('\t', extension) + 1;
    return new Location(
        index.substring(extension, offset - 1), Integer.parseInt(index, offset, end, 10));
  }

  private String file(String name) {
    String text = files.get(name);
    if (text == null) {
      text = BuiltinResources.read("tables/".concat(name).concat(".txt"));
      files.putIfAbsent(name, text);
    }
    return text;
  }

  private record Location(String extension, int offset) {}
}
