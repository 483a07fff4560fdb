package dev.howdah.internal.baseline;

import dev.howdah.internal.pcre.PcrePattern;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Lays baselines out as PHPStan does, so that switching tools changes no line. */
public final class BaselineText {
  private static final Pattern PLAIN_WORD =
      Pattern.compile("(?!(?i:true|false|yes|no|on|off|null)$)(?:[A-Za-z_]|\\.+/)[\\w./-]*");

  private BaselineText() {}

  public static String neon(List<BaselineEntry> entries) {
    if (entries.isEmpty()) {
      return "parameters:\n\tignoreErrors: []\n";
    }
    StringJoiner text = new StringJoiner("\n", "parameters:\n\tignoreErrors:\n", "");
    for (BaselineEntry entry : entries) {
      text.add(
          "\t\t-\n\t\t\tmessage: "
              + neonString(PcrePattern.quote(entry.message()))
              + "\n\t\t\tidentifier: "
              + neonString(entry.identifier())
              + "\n\t\t\tcount: "
              + entry.count()
              + "\n\t\t\tpath: "
              + neonString(entry.path())
              + "\n");
    }
    return text.toString();
  }

  public static String php(List<BaselineEntry> entries) {
    StringBuilder text =
        new StringBuilder("<?php declare(strict_types = 1);\n\n$ignoreErrors = [];\n");
    for (BaselineEntry entry : entries) {
      text.append("$ignoreErrors[] = [\n\t'message' => ")
          .append(phpString(PcrePattern.quote(entry.message())))
          .append(",\n\t'identifier' => ")
          .append(phpString(entry.identifier()))
          .append(",\n\t'count' => ")
          .append(entry.count())
          .append(",\n\t'path' => __DIR__ . ")
          .append(phpString("/" + entry.path()))
          .append(",\n];\n");
    }
    return text.append("\nreturn ['parameters' => ['ignoreErrors' => $ignoreErrors]];\n")
        .toString();
  }

  private static String neonString(String value) {
    if (PLAIN_WORD.matcher(value).matches()) {
      return value;
    }
    String text = value.replace("%", "%%");
    if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return "'" + text.replace("'", "''") + "'";
    }
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private static String phpString(String value) {
    return "'" + value.replace("%", "%%").replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
