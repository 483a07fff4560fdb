package dev.howdah;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes random versions of a small project's files. They refer to each other in every way that
 * makes one file's findings depend on another, and dump types so that a stale one shows.
 */
final class RandomProject {
  static final int SLOTS = 4;

  /** Analysed, only scanned, found through PSR-4, in a classmap, loaded up front, and stubbed. */
  static final List<String> FILES =
      Stream.concat(
              IntStream.range(0, SLOTS)
                  .boxed()
                  .flatMap(
                      i ->
                          Stream.of(
                              "src/C" + i + ".php", "src/T" + i + ".php", "src/f" + i + ".php")),
              Stream.of("scanned/S.php", "lib/V.php", "mapped/M.php", "boot.php", "types.stub"))
          .toList();

  private static final int CHOICES = 16;

  private final Random random;
  private final Map<String, int[]> choices = new HashMap<>();
  private int[] current = new int[0];
  private int next;

  RandomProject(Random random) {
    this.random = random;
  }

  /** The next version of a file, which differs from the last in one choice at most. */
  String edit(String file) {
    current = choices.computeIfAbsent(file, unused -> random.ints(CHOICES, 0, 1 << 20).toArray());
    current[random.nextInt(CHOICES)] = random.nextInt(1 << 20);
    next = 0;
    String slot = file.replaceAll("\\D", "");
    return "<?php\n"
        + "\n".repeat(choose(3))
        + switch (file.replaceAll("\\d", "")) {
          case "src/C.php" -> aClass(slot);
          case "src/T.php" -> aTrait(slot);
          case "src/f.php" -> functions(slot);
          case "scanned/S.php" ->
              supplier(oneOf("S", "S", "C3")) + "function scanned(): " + type() + " {}";
          case "lib/V.php" ->
              "namespace Lib; class V { const K = "
                  + value()
                  + "; function m(): "
                  + oneOf("int", "\\C0", "self")
                  + " {} }";
          case "mapped/M.php" -> supplier(oneOf("M", "M", "Gone"));
          case "boot.php" ->
              "define('BOOT', " + value() + "); class_alias('" + className() + "', 'Alias');";
          default -> "/** @return " + docType() + " */ function f0() {}";
        };
  }

  private String supplier(String name) {
    return "class "
        + name
        + parent()
        + " { const K = "
        + value()
        + "; function m(): "
        + type()
        + " {} }\n";
  }

  private String aClass(String slot) {
    return "/** "
        + oneOf(
            "",
            "@mixin " + className(),
            "@template X",
            "@phpstan-type Al " + docType(),
            "@phpstan-import-type Al from C0",
            "@property C1 $q")
        + " */\n"
        + "class C"
        + slot
        + parent()
        + " {\n"
        + oneOf("", "use T0;", "use T1;", "use T2, T3;", "use T1 { t as m2; }")
        + "\n"
        + "const K = "
        + value()
        + ";\n"
        + oneOf("public", "private")
        + " "
        + type()
        + " $p;\n"
        + method("m")
        + "}\n";
  }

  private String aTrait(String slot) {
    return "trait T"
        + slot
        + " {\n"
        + oneOf("", "", "use T0;", "use T3;")
        + "\n"
        + method(oneOf("t", "m"))
        + "}\n";
  }

  private String functions(String slot) {
    return "const G"
        + slot
        + " = "
        + value()
        + ";\n"
        + method("f" + oneOf(slot, slot, "0")).replace("$this", "(new " + className() + ")")
        + "function use"
        + slot
        + "() {\n"
        + statement()
        + statement()
        + "}\n"
        + oneOf("", "", "", "", "", "", "", "function (");
  }

  private String method(String name) {
    return oneOf("", "/** @return " + docType() + " */\n")
        + "function "
        + name
        + "("
        + oneOf("", "int $a", "?C1 $a = null")
        + ")"
        + oneOf("", ": " + type())
        + " {\n"
        + statement()
        + statement()
        + "}\n";
  }

  private String statement() {
    String object = oneOf("$this", "(new " + className() + ")");
    String function = "f" + choose(SLOTS) + "()";
    String dumped =
        oneOf(
            object + "->m()",
            object + "->m()->m()",
            object + "->t()",
            object + "->p",
            object + "->q->p",
            className() + "::K",
            function,
            function + "->m()",
            "G" + choose(SLOTS),
            "BOOT",
            "scanned()",
            "new class extends C0 { use T2; }");
    return oneOf(
            "\\PHPStan\\dumpType(" + dumped + ");",
            "\\PHPStan\\dumpType(" + dumped + ");",
            "return " + dumped + ";",
            dumped + ";",
            dumped + "; // @phpstan-ignore method.notFound",
            "require 'T1.php';")
        + "\n";
  }

  private String parent() {
    return oneOf("", " extends " + className());
  }

  private String value() {
    return oneOf("1", "'a'", "G" + choose(SLOTS), "\\" + className() + "::K", "[BOOT]");
  }

  private String type() {
    return oneOf("int", "array", className(), "?" + className());
  }

  private String docType() {
    return oneOf("list<int>", "positive-int", "Al", className(), className() + "::K");
  }

  private String className() {
    return oneOf("C0", "C1", "C2", "C3", "C0", "C1", "S", "M", "Lib\\V", "Alias");
  }

  private String oneOf(String... options) {
    return options[choose(options.length)];
  }

  private int choose(int bound) {
    int position = next++;
    return (current[position % CHOICES] / (1 + 7 * (position / CHOICES))) % bound;
  }
}
