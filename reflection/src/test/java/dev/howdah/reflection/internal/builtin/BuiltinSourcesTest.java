package dev.howdah.reflection.internal.builtin;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.Param;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltinSourcesTest {
  private final BuiltinSources php74 = new BuiltinSources(70400);
  private final BuiltinSources php82 = new BuiltinSources(80200);

  @Test
  void givesAWholeFileForOneSymbol() {
    assertThat(php82.functionSource("strlen"))
        .isEqualTo("<?php\nfunction strlen(string $string): int {}\n");
    assertThat(php82.constantSource("E_WARNING")).isEqualTo("<?php\nconst E_WARNING = 2;\n");
    assertThat(php82.classSource("random\\randomexception"))
        .isEqualTo("<?php\nnamespace Random;\nclass RandomException extends \\Exception {\n}\n");
  }

  @Test
  void knowsNothingOfOtherNames() {
    for (String name :
        List.of("", " ", "strle", "strlen\t", "strlen\n", "zzzz", "\u00e9", "\udc80")) {
      assertThat(php82.functionSource(name)).isNull();
      assertThat(php82.functionStub(name)).isNull();
      assertThat(php82.classSource(name)).isNull();
    }
    assertThat(php82.constantSource("e_warning")).isNull();
    assertThat(php82.classSource("strlen")).isNull();
  }

  @Test
  void symbolsComeAndGoWithVersions() {
    assertThat(php74.functionSource("str_contains")).isNull();
    assertThat(php82.functionNames())
        .contains("str_contains")
        .doesNotContain("each", "json_validate")
        .isSorted();
    assertThat(php74.functionSource("create_function")).contains("@deprecated");
    assertThat(new BuiltinSources(70233).functionSource("array_key_first")).isNull();
    assertThat(new BuiltinSources(70300).functionSource("array_key_first")).isNotNull();
    assertThat(new BuiltinSources(80299).functionSource("json_validate")).isNull();
    assertThat(new BuiltinSources(90000).functionSource("json_validate")).isNotNull();
  }

  @Test
  void membersComeAndGoWithVersions() {
    assertThat(php74.classSource("reflectionclass")).doesNotContain("isEnum");
    assertThat(php82.classSource("reflectionclass")).contains("isEnum");
    assertThat(php82.classSource("countable")).contains("@tentative-return-type", "count(): int;");
  }

  @Test
  void php7HasLaterTypesAsPhpDoc() {
    assertThat(php74.functionSource("strlen"))
        .isEqualTo(
            "<?php\n/**\n * @param string $string\n * @return int\n */ function strlen($string) {}\n");
    assertThat(php74.functionSource("curl_close")).contains("@param resource $ch");
  }

  @Test
  void php7HasItsOwnParameterNamesInSourcesAndStubs() {
    assertThat(php74.functionSource("explode")).contains("explode($separator, $str, $limit");
    assertThat(php74.functionStub("usort")).contains("$array_arg\n").doesNotContain("$array\n");
    assertThat(php74.functionSource("substr"))
        .contains("@param int $length", "substr($string, $start, $length = UNKNOWN)");
    assertThat(php82.functionSource("substr")).contains("int $offset, ?int $length = null");
  }

  @Test
  void everyPhp7ParameterListFitsItsFunction() {
    for (String line : BuiltinResources.read("php7-parameters.txt").lines().skip(1).toList()) {
      List<String> words = List.of(line.replace("!", "").split(" ", -1));
      String source = php74.functionSource(words.get(0));
      List<String> names =
          PhpParser.parse(requireNonNull(source, line).getBytes(StandardCharsets.US_ASCII), 70400)
              .functionDeclarations()
              .get(0)
              .params()
              .stream()
              .map(Param::name)
              .toList();
      assertThat(names)
          .as(line)
          .doesNotHaveDuplicates()
          .startsWith(words.subList(1, words.size()).toArray(String[]::new));
    }
  }

  @Test
  void hidesValuesOfTheMachineThatWasDumped() {
    assertThat(php82.constantSource("PHP_BINARY")).contains("@var string", "= UNKNOWN;");
    assertThat(php82.constantSource("STDIN")).contains("@var resource");
  }

  @Test
  void appliesVersionGuardsToDeclarationsAndMembers() {
    assertThat(php82.functionStub("str_split"))
        .containsOnlyOnce("function ")
        .contains("list<non-empty-string>");
    assertThat(php74.functionStub("str_split"))
        .containsOnlyOnce("function ")
        .contains("non-empty-list<string>|false");
    assertThat(php82.classStub("datetimezone")).doesNotContain("DateInvalidTimeZoneException");
    assertThat(new BuiltinSources(80300).classStub("datetimezone"))
        .containsOnlyOnce("__construct")
        .contains("DateInvalidTimeZoneException");
    assertThat(php74.classStub("weakmap")).isNull();
  }

  @Test
  void keepsVariantsTogether() {
    assertThat(php82.functionStub("mt_rand"))
        .contains("function mt_rand() {}", "function mt_rand(int $min, int $max) {}");
  }

  @Test
  void stubsKeepTheirNamespace() {
    assertThat(php82.classStub("ds\\map"))
        .startsWith("<?php\nnamespace Ds;\n")
        .contains("class Map {");
  }

  @Test
  void onlyClassesFromOutsidePhpAreExternal() {
    assertThat(php82.isExternalClass("redis")).isTrue();
    assertThat(php82.isExternalClass("composer\\installedversions")).isTrue();
    assertThat(php82.isExternalClass("datetime")).isFalse();
    assertThat(php82.isExternalClass("unknown")).isFalse();
  }
}
