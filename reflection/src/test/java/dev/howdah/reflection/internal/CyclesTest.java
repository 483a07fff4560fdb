package dev.howdah.reflection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CyclesTest {
  @Test
  void inheritanceEnds() {
    SampleProject project =
        new SampleProject(
            "class A extends B {} class B extends A {} class C extends A { use T; } trait T { use T; function f() {} }");
    assertThat(project.named("A").parents()).isEmpty();
    assertThat(project.named("C").parents()).hasSize(1);
    assertThat(project.named("C").methods()).hasSize(1);
  }

  @Test
  void mixinsEnd() {
    SampleProject project =
        new SampleProject(
            "/** @mixin B */ class A {} /** @mixin A */ class B { function f(): int {} }");
    assertThat(project.returned("A", "f")).isEqualTo("int");
    assertThat(project.method("A", "g")).isNull();
  }

  @Test
  void boundsEnd() {
    SampleProject project = new SampleProject("/** @template T of Node<T> */ class Node {}");
    assertThat(project.named("Node").templates().get(0).bound().getObjectClassNames())
        .containsExactly("Node");
  }

  @Test
  void theAnswerDoesNotDependOnWhatWasAskedFirst() {
    String php = "class A { const X = [self::Y]; const Y = [1, self::X]; }";
    SampleProject first = new SampleProject(php);
    SampleProject second = new SampleProject(php);
    assertThat(first.constant("A", "X")).isEqualTo("array{array{1, mixed}}");
    assertThat(second.constant("A", "Y"))
        .isEqualTo("array{1, array{mixed}}")
        .isEqualTo(first.constant("A", "Y"));
    assertThat(second.constant("A", "X")).isEqualTo(first.constant("A", "X"));
  }

  @Test
  void threadsAgreeOnACycle() {
    StringBuilder php = new StringBuilder("class A {");
    for (int i = 0; i < 4; i++) {
      php.append("const C")
          .append(i)
          .append(" = [")
          .append(i)
          .append(", self::C")
          .append((i + 1) % 4)
          .append("];");
    }
    List<String> names = List.of("C0", "C1", "C2", "C3");
    List<String> alone =
        names.stream().map(name -> new SampleProject(php + "}").constant("A", name)).toList();
    for (int run = 0; run < 50; run++) {
      SampleProject shared = new SampleProject(php + "}");
      assertThat(names.parallelStream().map(name -> shared.constant("A", name)).toList())
          .isEqualTo(alone);
    }
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    StringBuilder php = new StringBuilder("class A { const C0 = 1;");
    for (int i = 1; i <= 20_000; i++) {
      php.append("const C").append(i).append(" = self::C").append(i - 1).append(';');
    }
    SampleProject project = new SampleProject(php + "}");
    assertThat(project.constant("A", "C20000")).isEqualTo("mixed");
    assertThat(project.constant("A", "C50")).isEqualTo("1");
  }
}
