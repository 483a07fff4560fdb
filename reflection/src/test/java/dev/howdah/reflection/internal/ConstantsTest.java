package dev.howdah.reflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.types.Types;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConstantsTest {
  @Test
  void initialisersAreEvaluated() {
    SampleProject project =
        new SampleProject(
            """
        namespace App;
        const BASE = 2;
        define(__NAMESPACE__ . '\\\\NAME', 'n' . BASE);
        enum Size: int { case Big = BASE << 2; }
        class A { const SUM = BASE + Size::Big->value; const ALL = [self::SUM, ...[NAME]]; const PICK = self::SUM > 5 ? self::class : null; }
        """);
    assertThat(project.constant("App\\A", "ALL")).isEqualTo("array{10, 'n2'}");
    assertThat(project.named("App\\A").findConstant("PICK").valueType().stringValue())
        .isEqualTo("App\\A");
  }

  @Test
  void dynamicConstantsAreGeneral() {
    SampleProject project =
        new SampleProject(
            ReflectionOptions.builder()
                .dynamicConstantTypes(Map.of("DEBUG", "", "A::N", ""))
                .phpVersionRange(80100, 80399),
            "const DEBUG = false; class A { const N = 1; }");
    assertThat(project.reflection.findConstant("DEBUG").type()).isEqualTo(Types.BOOL);
    assertThat(project.reflection.classConstantType(project.named("A").findConstant("N")))
        .isEqualTo(Types.INT);
    assertThat(project.type("PHP_VERSION_ID")).isEqualTo("int<80100, 80399>");
    assertThat(project.type("PHP_INT_SIZE")).isEqualTo("4|8");
  }
}
