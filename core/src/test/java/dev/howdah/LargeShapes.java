package dev.howdah;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Valid PHP of the shapes on which an analyser's work tends to grow faster than its input. */
final class LargeShapes {
  /** A shape, and the size at which the tests run it. */
  record Shape(String name, int size, IntFunction<String> code) {
    String source(int count) {
      return "<?php\n" + code.apply(count) + "\n";
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private LargeShapes() {}

  static List<Shape> all() {
    return Stream.of(chains(), branches(), writes(), declarations(), docTypes())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Shape> chains() {
    return List.of(
        new Shape("sum", 5000, n -> body("int $i", "return " + each(n, "$i", " + ") + ";")),
        new Shape("concatenation", 5000, n -> body("", "return " + each(n, "'v#'", " .\n") + ";")),
        new Shape(
            "interpolation",
            2000,
            n -> body("int $i", "return \"" + each(n, "a{$i}", " ") + "\";")),
        new Shape(
            "method-chain",
            2000,
            n ->
                "interface B { function m(int $i): static; }"
                    + body("B $b", "return $b" + each(n, "->m(#)") + ";")),
        new Shape(
            "nullsafe-chain",
            500,
            n ->
                "class B { public ?B $p = null; }"
                    + body("B $b", "return $b" + each(n, "?->p") + ";")),
        new Shape(
            "offset-chain", 500, n -> body("array $a", "return $a" + each(n, "[#]") + " ?? null;")),
        new Shape(
            "offset-chain-write",
            500,
            n -> body("array $a", "$a" + each(n, "[#]") + " = 1; return $a;")),
        new Shape(
            "coalesce-chain",
            40,
            n -> body("array $a", "return " + each(n, "$a['k#']", " ?? ") + ";")),
        new Shape(
            "and-or-mix",
            200,
            n ->
                body(
                    "array $a, int $i",
                    "if ("
                        + each(n, "(isset($a['k#']) && $i > # && is_int($a['k#']))", " || ")
                        + ") { return $a; } return $i;")),
        new Shape(
            "or-and-mix",
            200,
            n ->
                body(
                    "array $a, string $s",
                    "if ("
                        + each(n, "(empty($a['k#']) || $s !== 'v#')", " && ")
                        + ") { return $a; } return $s;")),
        new Shape(
            "and-or-nest",
            30,
            n ->
                body(
                    "mixed $a, mixed $b",
                    "if ("
                        + each(n, "($a === # || !($b !== # && ")
                        + "rand()"
                        + "))".repeat(n)
                        + ") { return $a; } return $b;")),
        new Shape(
            "instanceof-chain",
            100,
            n ->
                each(n, "interface I# {}")
                    + body(
                        "object $o",
                        "if ("
                            + each(n, "$o instanceof I#", " || ")
                            + ") { return $o; } return $o;")),
        new Shape(
            "intersected-unions",
            25,
            n ->
                each(n, "interface I# {} interface J# {}")
                    + body(
                        "object $o",
                        each(n, "assert($o instanceof I# || $o instanceof J#);") + "return $o;")),
        new Shape(
            "ternary-nest",
            20,
            n ->
                body(
                    "int $i",
                    "return " + each(n, "($i === # ? 'v#' : ") + "null" + ")".repeat(n) + ";")),
        new Shape(
            "generic-call-nest",
            20,
            n ->
                "/** @template T\n@param T $v\n@return list<T> */ function w($v) { return [$v]; }"
                    + body("", "return " + "w(".repeat(n) + "1" + ")".repeat(n) + ";")));
  }

  private static List<Shape> branches() {
    return List.of(
        new Shape(
            "literals-narrowed",
            150,
            n ->
                "/** @param "
                    + each(n, "'v#'", "|")
                    + " $s */ function g(string $s): void {}\n/** @param "
                    + each(n, "'v#'", "|")
                    + " $s */"
                    + body(
                        "string $s",
                        each(n, "g($s); if ($s === 'v#') { return #; }") + "return 0;")),
        new Shape(
            "counting-loop",
            1,
            n ->
                body(
                    "",
                    "$a = []; $s = ''; for ($i = 0; $i < 100_000_000; $i++) { $a[$i] = $i * 2; $s .= $i; } return [$a, $s, range(0, 100_000_000), str_repeat('ab', 100_000_000), array_fill(0, 100_000_000, 1), str_pad('', 2_000_000_000), 7 ** 100_000_000];")),
        new Shape(
            "switch-in-try",
            200,
            n ->
                body(
                    "int $i",
                    "$r = null; try { switch ($i) {"
                        + each(
                            n,
                            "case #: try { $v# = random_int(0, #); $r = 'v#'; } catch (Exception $e) { $r = #; } break;")
                        + "} } finally { echo $r; } return $r;")),
        new Shape(
            "throw-points",
            500,
            n ->
                body(
                    "callable $c",
                    "try {"
                        + each(n, "$v# = $c(#); $r = #;")
                        + "} catch (Exception $e) { return $r ?? 0; } return 1;")),
        new Shape(
            "finally-nest",
            40,
            n ->
                body(
                    "callable $c",
                    each(n, "try { $v = $c(#); if ($v) { return #; } } finally {")
                        + "}".repeat(n)
                        + "return 0;")),
        new Shape(
            "while-nest",
            20,
            n ->
                body(
                    "",
                    "$i = 0;"
                        + each(n, "while (rand()) { $i++; do {")
                        + "} while (rand()); }".repeat(n)
                        + "return $i;")),
        new Shape(
            "enum-match",
            500,
            n ->
                enumeration(n)
                    + body("E $e", "return match ($e) {" + each(n, "E::C# => 'v#',") + "};")),
        new Shape(
            "enum-switch",
            300,
            n ->
                enumeration(n)
                    + body(
                        "E $e", "switch ($e) {" + each(n, "case E::C#: return $e->value;") + "}")),
        new Shape(
            "string-match",
            500,
            n ->
                body(
                    "string $s",
                    "return match ($s) {" + each(n, "'k#' => #,") + "default => null };")),
        new Shape(
            "integer-match",
            500,
            n ->
                body(
                    "int $i",
                    "return match ($i) {" + each(n, "#0 => 'v#',") + "default => null };")),
        new Shape(
            "flags",
            200,
            n ->
                body(
                    "",
                    each(n, "$f# = rand() > 1; if ($f#) { $v# = #; }")
                        + each(n, "if ($f#) { echo $v#; }")
                        + "return 0;")),
        new Shape(
            "closures",
            500,
            n -> body("", each(n, "$v# = #; $c# = fn (int $i) => $i + $v#;") + "return $c0;")),
        new Shape(
            "by-reference-closure-nest",
            30,
            n ->
                body(
                    "",
                    "$i = 0;"
                        + each(n, "$c = function () use (&$i) { $i++;")
                        + "};".repeat(n)
                        + "return $i;")),
        new Shape(
            "arrow-function-nest",
            10,
            n ->
                body(
                    "array $x",
                    "return " + each(n, "array_map(fn ($v#) => ") + "1" + ", $x)".repeat(n) + ";")),
        new Shape(
            "filter-nest",
            25,
            n ->
                body(
                    "array $x",
                    "return "
                        + each(n, "array_filter($x, fn ($v#) => is_int($v#) && ")
                        + "true"
                        + ")".repeat(n)
                        + ";")),
        new Shape(
            "continues",
            300,
            n ->
                body(
                    "array $a",
                    "foreach ($a as $v) {"
                        + each(n, "$v# = #; if (rand()) { continue; }")
                        + "} return 0;")),
        new Shape(
            "catches",
            100,
            n ->
                each(n, "class X# extends Exception {}")
                    + body(
                        "callable $c",
                        "try { $c(); }" + each(n, "catch (X# $e) { $r = #; }") + "return $e;")),
        new Shape(
            "findings-on-one-line", 5000, n -> body("", each(n, "echo $u#;", " ") + "return 0;")));
  }

  private static List<Shape> writes() {
    return List.of(
        new Shape(
            "appends", 2000, n -> body("", "$a = [];" + each(n, "$a[] = 'v#';") + "return $a;")),
        new Shape(
            "appended-records",
            500,
            n ->
                body("", "$a = [];" + each(n, "$a[] = ['id' => #, 'k#' => 'v#'];") + "return $a;")),
        new Shape(
            "conditional-appends",
            100,
            n -> body("", "$a = [];" + each(n, "if (rand()) { $a[] = 'v#'; }") + "return $a;")),
        new Shape(
            "nested-key-writes",
            500,
            n -> body("array $a", each(n, "$a['x']['k#']['y'] = #;") + "return $a;")),
        new Shape(
            "doubling-array",
            40,
            n -> body("", "$a = [1];" + each(n, "$a = [$a, $a, ...$a];") + "return $a;")),
        new Shape(
            "doubling-string",
            40,
            n ->
                body(
                    "",
                    "$s = 'ab';"
                        + each(
                            n,
                            "$s .= $s; $s = \"$s$s\"; $s = sprintf('%s%s', $s, $s); $s = implode($s, [$s, $s]); $s = str_replace('a', $s, $s);")
                        + "return $s;")),
        new Shape(
            "doubling-generic",
            40,
            n ->
                "/** @template A\n@template B */ class P { /** @param A $a\n@param B $b */ function __construct(public $a, public $b) {} }"
                    + body("", "$p = 1;" + each(n, "$p = new P($p, $p);") + "echo $p; return $p;")),
        new Shape(
            "doubling-closure",
            10,
            n -> body("", "$p = 1;" + each(n, "$p = fn () => [$p, $p];") + "echo $p; return $p;")),
        new Shape(
            "bit-flags",
            50,
            n ->
                body(
                    "",
                    "$i = 0;" + each(n, "if (rand()) { $i |= 1 << #; $i += #; }") + "return $i;")),
        new Shape("table", 5000, n -> "return [" + each(n, "'k#' => ['v#', #],") + "];"));
  }

  private static List<Shape> declarations() {
    return List.of(
        new Shape(
            "properties",
            500,
            n ->
                "final class C {"
                    + each(n, "private readonly int $p#;")
                    + "function __construct() {"
                    + each(n, "$this->p# = rand(); $this->m();")
                    + "} function m(): void {} }"),
        new Shape(
            "methods",
            1000,
            n ->
                "interface I {"
                    + each(n, "function m#(): int;")
                    + "} final class C implements I {"
                    + each(
                        n,
                        "function m#(): int { return $this->p#(); } private function p#(): int { return #; }")
                    + "}"),
        new Shape(
            "parameters",
            300,
            n ->
                "/**"
                    + each(n, "@param int $p#")
                    + "*/"
                    + body(each(n, "$p#", ","), "return f(" + each(n, "p#: $p#", ",") + ");")),
        new Shape(
            "constants",
            1000,
            n ->
                "class C {"
                    + each(n, "const K# = 'v#';")
                    + "/** @param self::K* $k */ function m(string $k): void {"
                    + each(n, "$this->m(self::K#);")
                    + "} }"),
        new Shape(
            "constant-chain",
            500,
            n -> "class C { const K0 = 1;" + linked(n, "const K% = self::K# + 1;") + "}"),
        new Shape(
            "interface-diamonds",
            40,
            n ->
                "/** @template T */ interface A0 { /** @return T */ function m(); } /** @template T */ interface B0 {}"
                    + linked(
                        n,
                        "/** @template T\n@extends A#<T>\n@extends B#<T> */ interface A% extends A#, B# { function m(); } /** @template T\n@extends A#<T>\n@extends B#<T> */ interface B% extends A#, B# {}")
                    + body("A" + n + " $a", "return $a->m() . $a->missing();")),
        new Shape(
            "many-interfaces",
            300,
            n ->
                each(n, "interface I# { function m#(): void; }")
                    + "class C implements "
                    + each(n, "I#", ",")
                    + "{"
                    + each(n, "function m#(): void {}")
                    + "}"),
        new Shape(
            "trait-diamonds",
            40,
            n ->
                "trait A0 { function m(): void {} } trait B0 {}"
                    + linked(n, "trait A% { use A#, B#; } trait B% { use A#, B#; }")
                    + "class C { use A"
                    + n
                    + "; }"),
        new Shape(
            "mutual-mixins",
            20,
            n ->
                each(
                        n,
                        "/** MIXINS */ class M# { function m#(): void { $this->m0(); $this->missing(); echo $this->absent; } }")
                    .replace("MIXINS", each(n, "@mixin M#"))));
  }

  private static List<Shape> docTypes() {
    return List.of(
        new Shape(
            "conditional-type-nest",
            30,
            n ->
                "/** @return "
                    + each(n, "($i is # ? 'v#' : ", "")
                    + "null"
                    + ")".repeat(n)
                    + " */ function g(int $i) { return null; }"
                    + body("int $i", "return [g($i), g(2), g(rand(0, 5))];")),
        new Shape(
            "doubling-aliases",
            40,
            n ->
                "/** @phpstan-type A0 int\n"
                    + linked(n, "@phpstan-type A% array{A#, A#}")
                    + "*/ class C { /** @param A"
                    + n
                    + " $a */ function m(array $a): void { $this->m($a); $this->m([1]); } }"),
        new Shape(
            "union-of-shapes",
            100,
            n ->
                "/** @param "
                    + each(n, "array{kind: 'k#', v#: int}", "|")
                    + " $a */"
                    + body(
                        "array $a",
                        each(n, "if ($a['kind'] === 'k#') { return $a['v#']; }") + "return 0;")),
        new Shape(
            "optional-keys",
            30,
            n ->
                "/** @param array{"
                    + each(n, "k#?: int", ",")
                    + "} $a */"
                    + body(
                        "array $a",
                        "return [array_values($a), array_merge($a, $a), array_reverse($a), array_slice($a, 2), implode(',', $a), count($a) > 3 ? $a : 0, [...$a], array_shift($a), array_pop($a), $a];")));
  }

  private static String enumeration(int count) {
    return "enum E: int {" + each(count, "case C# = #;") + "}";
  }

  private static String body(String parameters, String statements) {
    return "\nfunction f(" + parameters + "): mixed {\n" + statements + "\n}";
  }

  private static String each(int count, String template) {
    return each(count, template, "\n");
  }

  /** The template many times, with {@code #} standing for the count so far. */
  private static String each(int count, String template, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (int i = 0; i < count; i++) {
      text.add(template.replace("#", Integer.toString(i)));
    }
    return text.toString();
  }

  /** As {@link #each}, with {@code %} standing for the next count. */
  private static String linked(int count, String template) {
    StringJoiner text = new StringJoiner("\n");
    for (int i = 0; i < count; i++) {
      text.add(template.replace("#", Integer.toString(i)).replace("%", Integer.toString(i + 1)));
    }
    return text.toString();
  }
}
