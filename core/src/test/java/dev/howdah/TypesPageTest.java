package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.phpdoc.PhpDocParser;
import dev.howdah.phpdoc.PhpDocPrinter;
import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.ParamTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypesPageTest {
  private static final Pattern TYPE_ROW = Pattern.compile("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\|");

  private final String page = Files.readString(Path.of("../docs/types.md"));

  TypesPageTest() throws IOException {}

  @Test
  void eachTypePrintsAsItsRowSays(@TempDir Path empty) {
    ReflectionProvider reflection =
        Howdah.reflect(List.of(empty), Config.builder().workingDirectory(empty).build())
            .reflection();
    Map<String, String> stated = new LinkedHashMap<>();
    Map<String, String> printed = new LinkedHashMap<>();
    Matcher row = TYPE_ROW.matcher(page.substring(0, page.indexOf("## Tags")).replace("\\|", "|"));
    while (row.find()) {
      stated.put(row.group(1), row.group(2));
      printed.put(row.group(1), reflection.parseType(row.group(1)).describe(Verbosity.PRECISE));
    }
    assertThat(printed).isNotEmpty().containsAllEntriesOf(stated);
  }

  @Test
  void thePhpExampleHolds(@TempDir Path root) throws IOException {
    Path file = Files.writeString(root.resolve("example.php"), blocks("php").get(0));
    Config config = Config.builder().workingDirectory(root).level(8).build();
    assertThat(Howdah.analyse(List.of(file), config).diagnostics()).isEmpty();
  }

  @Test
  void thePageShowsTheJavaThatIsTested() throws IOException {
    String source = code(Files.readString(Path.of("src/test/java/dev/howdah/TypesPageTest.java")));
    assertThat(blocks("java")).hasSize(2).allMatch(block -> source.contains(code(block)));
  }

  @Test
  void typesWorkOnTheirOwn() {
    Type id = Types.union(Types.intRange(1, 9), Types.NULL);
    Type row = ShapeBuilder.empty().set(Types.constantString("id"), id).build();

    String printed = row.describe(Verbosity.PRECISE);
    Type value = row.getOffsetValueType(Types.constantString("id"));
    Trinary nullable = value.isNull();
    boolean fits = Types.INT.isSuperTypeOf(Types.removeNull(value)).yes();

    assertThat(printed).isEqualTo("array{id: int<1, 9>|null}");
    assertThat(nullable).isEqualTo(Trinary.MAYBE);
    assertThat(fits).isTrue();
  }

  @Test
  void docblocksParseOnTheirOwn() {
    PhpDocParser parser = new PhpDocParser();
    PhpDoc doc = parser.parse("/** @param array<int,User> $users the members */");

    ParamTag tag = doc.paramTags().get(0);
    String type = PhpDocPrinter.print(tag.type());
    String description = tag.description();
    DocSyntaxError error = parser.parseType("array<int,").error();

    assertThat(type).isEqualTo("array<int, User>");
    assertThat(description).isEqualTo("the members");
    assertThat(error).isNotNull();
  }

  private List<String> blocks(String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String code(String java) {
    return java.replaceAll("//.*|\\s+", "");
  }
}
