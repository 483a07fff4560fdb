package dev.howdah.reflection.internal.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives functions the parameters that they had before PHP 8.0 renamed them, since messages print
 * the names. Tables and stubs are written with the later ones.
 */
final class Php7Parameters {
  private static final String NOT_NULLABLE = "!";

  private final String lines = BuiltinResources.read("php7-parameters.txt");

  /** Rewrites {@code php}, which is the function's {@code source} or its stub. */
  String apply(String function, String source, String php) {
    List<String> earlier = earlierParameters(function);
    List<String> later = declaredNames(source);
    Map<String, String> names = new HashMap<>();
    String result = php;
    for (int i = 0; i < Math.min(earlier.size(), later.size()); i++) {
      if (earlier.get(i).endsWith(NOT_NULLABLE)) {
        result = withoutNull(result, later.get(i));
      }
      names.put(later.get(i), earlier.get(i).replace(NOT_NULLABLE, ""));
    }
    return renamed(result, names);
  }

  private List<String> earlierParameters(String function) {
    int line = lines.indexOf("\n" + function + " ");
    if (line < 0) {
      return List.of();
    }
    int start = lines.indexOf(' ', line) + 1;
    return List.of(lines.substring(start, lines.indexOf('\n', start)).split(" ", -1));
  }

  private static List<String> declaredNames(String source) {
    List<String> names = new ArrayList<>();
    int sigil = source.lastIndexOf("function ");
    while ((sigil = source.indexOf('$', sigil + 1)) >= 0) {
      names.add(nameAfter(source, sigil));
    }
    return names;
  }

  private static String withoutNull(String php, String name) {
    String required = php.replace("$" + name + " = null", "$" + name + " = UNKNOWN");
    int tag = required.indexOf(" $" + name + "\n");
    int type = required.lastIndexOf(' ', tag - 1) + 1;
    return tag >= 0 && required.charAt(type) == '?'
        ? required.substring(0, type) + required.substring(type + 1)
        : required;
  }

  /** In one pass, because one parameter may take the name that another gives up. */
  private static String renamed(String php, Map<String, String> names) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int sigil = php.indexOf('$'); sigil >= 0; sigil = php.indexOf('$', copied)) {
      String name = nameAfter(php, sigil);
      result.append(php, copied, sigil + 1).append(names.getOrDefault(name, name));
      copied = sigil + 1 + name.length();
    }
    return result.append(php, copied, php.length()).toString();
  }

  private static String nameAfter(String php, int sigil) {
    int end = sigil + 1;
    while (Character.isLetterOrDigit(php.charAt(end)) || php.charAt(end) == '_') {
      end++;
    }
    return php.substring(sigil + 1, end);
  }
}
