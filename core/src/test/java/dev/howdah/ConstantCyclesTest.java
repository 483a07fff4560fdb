package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstantCyclesTest {
  private final SampleProject project;

  ConstantCyclesTest(@TempDir Path root) {
    project = new SampleProject(root).with("phpstan.neon", "parameters:\n  level: 0");
  }

  private static List<String> findings(AnalysisResult result) {
    return result.diagnostics().stream()
        .map(found -> found.file().getFileName() + " " + found.identifier())
        .toList();
  }

  private List<String> findings() {
    return findings(Howdah.analyse(List.of(Path.of("src")), project.config()));
  }

  @Test
  void classConstantsAndEnumCasesAcrossFiles() {
    project
        .with("src/A.php", "<?php class A { const X = Child::Y; const ONLOOKER = self::X; }")
        .with("src/Base.php", "<?php class Base { const Y = Suit::Hearts->value; }")
        .with("src/Child.php", "<?php class Child extends Base {}")
        .with("src/Suit.php", "<?php enum Suit: int { case Hearts = A::X; case Clubs = 2; }");
    assertThat(findings())
        .containsExactly(
            "A.php classConstant.circular",
            "Base.php classConstant.circular",
            "Suit.php classConstant.circular");
  }

  @Test
  void globalConstantsAcrossFiles() {
    project
        .with("src/a.php", "<?php namespace App; const FIRST = SECOND;")
        .with("src/b.php", "<?php namespace App; const SECOND = \\THIRD + 1;")
        .with("src/c.php", "<?php define('THIRD', App\\FIRST);");
    assertThat(findings())
        .containsExactly(
            "a.php constant.circular", "b.php constant.circular", "c.php constant.circular");
  }

  @Test
  void aliasesThatDependOnWhatIsDefinedAreNoCycle() {
    project
        .with("src/a.php", "<?php if (!defined('OLD')) { define('OLD', FRESH); }")
        .with("src/b.php", "<?php if (!defined('FRESH')) { define('FRESH', OLD); }")
        .with("src/c.php", "<?php namespace App; const PHP_EOL = PHP_EOL;");
    assertThat(findings()).isEmpty();
  }

  @Test
  void anEditInAFarFileClosesAndOpensTheCycle() {
    project
        .with("src/A.php", "<?php class A { const X = B::X; }")
        .with("src/B.php", "<?php class B { const X = FAR; }")
        .with("src/far.php", "<?php const FAR = 1;");
    try (Workspace workspace = Howdah.open(List.of(Path.of("src")), project.config())) {
      assertThat(findings(workspace.analyse())).isEmpty();
      workspace.update(Path.of("src/far.php"), "<?php const FAR = A::X;");
      assertThat(findings(workspace.analyse()))
          .containsExactly(
              "A.php classConstant.circular",
              "B.php classConstant.circular",
              "far.php constant.circular");
      workspace.update(Path.of("src/far.php"), "<?php const FAR = 2;");
      assertThat(findings(workspace.analyse())).isEmpty();
    }
  }

  @Test
  void aLongRingIsFound() {
    StringBuilder php = new StringBuilder("<?php class Ring {");
    for (int i = 0; i < 400; i++) {
      php.append("const C").append(i).append(" = self::C").append((i + 1) % 400).append(";\n");
    }
    project.with("src/Ring.php", php + "}");
    assertThat(findings()).hasSize(400).containsOnly("Ring.php classConstant.circular");
  }
}
