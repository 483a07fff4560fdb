package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Verbosity;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodebaseTest {
  private final Codebase codebase;

  CodebaseTest(@TempDir Path root) {
    SampleProject project =
        new SampleProject(root)
            .with(
                "src/box.php",
                """
        <?php
        /** @template T */
        trait Box {
            /**
             * Gives the content.
             *
             * @return T what was put in
             * @since 2.0
             */
            public function get() {}
        }
        class Diary {
            /** @use Box<DateTime> */
            use Box;
        }
        function open(): object { return new class { use Missing; }; }
        if (!function_exists('strlen')) { function strlen($text) {} }
        """)
            .with("src/broken.php", "<?php echo (;");
    codebase = Howdah.reflect(List.of(project.path("src"), project.path("gone")), project.config());
  }

  @Test
  void listsWhatTheProjectItselfDeclares() {
    assertThat(codebase.classes()).map(ClassReflection::name).containsExactly("Box", "Diary");
    assertThat(codebase.functions()).map(FunctionReflection::name).containsExactly("open");
    assertThat(codebase.problems())
        .map(Diagnostic::identifier)
        .containsExactly("phpstan.path", "phpstan.parse");
  }

  @Test
  void givesMembersWithTheirDocsAndResolvedTypes() {
    MethodReflection get = codebase.classes().get(1).methods().get(0);
    assertThat(get.signature().returnType().describe(Verbosity.PRECISE)).isEqualTo("DateTime");
    assertThat(get.doc().syntax().description()).isEqualTo("Gives the content.");
    assertThat(get.doc().syntax().tags())
        .map(tag -> tag.name() + " " + tag.description())
        .containsExactly("@return what was put in", "@since 2.0");
  }

  @Test
  void parsesATypeAgainstTheProjectsClasses() {
    assertThat(codebase.reflection().parseType("list<diary>|null").describe(Verbosity.PRECISE))
        .isEqualToIgnoringCase("list<Diary>|null");
    assertThatThrownBy(() -> codebase.reflection().parseType("list<"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
