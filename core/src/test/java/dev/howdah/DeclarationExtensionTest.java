package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.extension.AlwaysUsedExtension;
import dev.howdah.extension.ClassMembersExtension;
import dev.howdah.extension.Extension;
import dev.howdah.extension.PhpDocTypeExtension;
import dev.howdah.extension.StubFilesExtension;
import dev.howdah.php.ast.EchoStmt;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Signature;
import dev.howdah.types.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The extensions that add to what is declared, and what happens when an extension fails. */
class DeclarationExtensionTest {
  private static final String ENTITY =
      """
      <?php
      final class Entity {
          private const TABLE = 'entity';
          private readonly int $id;
          private function onLoad(): void {}
      }
      """;

  @TempDir Path root;

  private List<String> report(Extension extension, String source) {
    SampleProject project = new SampleProject(root).with("src/a.php", source);
    Config config =
        project.config().toBuilder()
            .level(4)
            .set("reportUndeclaredIdentifiers", true)
            .addExtension(extension)
            .build();
    return project.report(Howdah.analyse(List.of(project.path("src")), config));
  }

  private static String failure(int line, Extension extension) {
    return "src/a.php:"
        + line
        + " Internal error in "
        + extension.getClass().getName()
        + ": java.lang.IllegalStateException: broken";
  }

  @Test
  void magicMembers() {
    Extension columns =
        new ClassMembersExtension() {
          @Override
          public PropertyReflection findProperty(ClassReflection owner, String name) {
            if (name.equals("broken")) {
              throw new IllegalStateException("broken");
            }
            return MagicMembers.property(owner, name, Types.INT);
          }

          @Override
          public MethodReflection findMethod(ClassReflection owner, String name) {
            return MagicMembers.method(
                owner, name, Signature.builder().returnType(Types.FLOAT).build());
          }
        };
    assertThat(
            report(
                columns,
                """
        <?php class Row { function __get($name) {} } $row = new Row();
        $value = $row->broken;
        PHPStan\\dumpType([$row->id, $row->total()]);
        """))
        .startsWith(failure(2, columns), "src/a.php:3 Dumped type: array{int, float}");
  }

  @Test
  void phpDocTypes() {
    PhpDocTypeExtension money =
        (node, resolver) ->
            switch (node instanceof IdentifierTypeNode word ? word.name() : "") {
              case "cents" -> Types.NON_NEGATIVE_INT;
              case "broken" -> throw new IllegalStateException("broken");
              default -> null;
            };
    assertThat(
            report(
                money,
                """
        <?php
        /** @param broken $value */
        function first($value) {}
        /** @param list<cents> $prices */
        function second($prices) { PHPStan\\dumpType($prices); }
        """))
        .startsWith(failure(3, money), "src/a.php:5 Dumped type: list<int<0, max>>");
  }

  @Test
  void alwaysUsedMembers() {
    assertThat(report(new AlwaysUsedExtension() {}, ENTITY)).hasSize(4);
    Extension orm =
        new AlwaysUsedExtension() {
          @Override
          public boolean isAlwaysUsed(MemberReflection member) {
            return true;
          }

          @Override
          public boolean isAlwaysWritten(PropertyReflection property) {
            return true;
          }

          @Override
          public boolean isInitialized(PropertyReflection property) {
            return true;
          }
        };
    assertThat(report(orm, ENTITY))
        .containsExactly("src/a.php:4 Property Entity::$id is never read, only written.");
    Extension broken =
        new AlwaysUsedExtension() {
          @Override
          public boolean isAlwaysRead(PropertyReflection property) {
            throw new IllegalStateException("broken");
          }
        };
    assertThat(report(broken, ENTITY))
        .contains(failure(2, broken), "src/a.php:3 Constant Entity::TABLE is unused.");
  }

  @Test
  void stubFiles() {
    String source = "<?php function ids(): array { return []; } PHPStan\\dumpType(ids());";
    StubFilesExtension stubs =
        () ->
            Map.of(Path.of("ids.stub"), "<?php /** @return list<int> */ function ids(): array {}");
    assertThat(report(stubs, source)).containsExactly("src/a.php:1 Dumped type: list<int>");
    StubFilesExtension broken =
        () -> {
          throw new IllegalStateException("broken");
        };
    assertThat(report(broken, source))
        .contains("src/a.php:1 Dumped type: array")
        .anyMatch(line -> line.contains("Internal error in " + broken.getClass().getName()));
  }

  @Test
  void aSymbolInTwoStubsIsReportedInBoth() {
    SampleProject project =
        new SampleProject(root)
            .with("src/a.php", "<?php")
            .with("one.stub", "<?php interface Store {}")
            .with("two.stub", "<?php\ninterface Store {}")
            .with("phpstan.neon", "parameters: {stubFiles: [one.stub, two.stub]}");
    assertThat(project.report())
        .containsExactly(
            "one.stub:1 Class Store declared multiple times:\n- two.stub:2",
            "two.stub:2 Class Store declared multiple times:\n- one.stub:1");
  }

  @Test
  void aRuleMustKeepToTheIdentifiersThatItLists() {
    class Stray extends RegistrationTest.NoEcho {
      @Override
      public RuleMetadata metadata() {
        return RuleMetadata.level(0, "team.print");
      }
    }
    assertThat(report(new Stray(), "<?php echo 1;").get(0))
        .contains(Stray.class.getName(), "does not list team.echo");
  }

  @Test
  void featuresFollowTheVersionsThatReachThePoint() {
    class Asking extends RegistrationTest.NoEcho {
      @Override
      public List<RuleError> processNode(EchoStmt node, Scope scope) {
        return List.of(
            RuleError.of("team.enums", scope.getPhpVersion().supportsEnums().describe()));
      }
    }
    Source source =
        Source.of(
            Path.of("a.php"),
            "<?php echo 1; if (PHP_VERSION_ID >= 80100) { echo 2; } else { echo 3; }");
    assertThat(
            Howdah.analyseSources(
                    List.of(source),
                    Config.builder().phpVersion(70400, 80400).addExtension(new Asking()).build())
                .diagnostics())
        .map(Diagnostic::message)
        .containsExactly("Maybe", "Yes", "No");
  }
}
