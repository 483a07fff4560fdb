package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingPageTest {
  private static String withoutSpace(String text) {
    return text.replaceAll("\\s+", "");
  }

  @Test
  void thePageShowsTheCodeThatIsTested() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/howdah/EditorSession.java"));
    assertThat(withoutSpace(Files.readString(Path.of("../docs/embedding.md"))))
        .contains(withoutSpace(source.substring(source.indexOf("/**"))));
  }

  @Test
  void theSessionUnderlinesHoversAndCompletes(@TempDir Path root) throws Exception {
    SampleProject project =
        new SampleProject(root)
            .with("phpstan.neon", "parameters:\n  level: 5\n  paths: [src]")
            .with("src/Cart.php", "<?php class Cart { function total(): int { return 0; } }")
            .with("src/pay.php", "<?php function pay(Cart $cart): int { return $cart->total(); }");
    Path cart = project.path("src/Cart.php");
    Path pay = project.path("src/pay.php");
    Map<Path, List<Diagnostic>> shown = new ConcurrentHashMap<>();
    try (EditorSession session = new EditorSession(root, shown::put)) {
      session.typed(cart, "<?php class Cart { function sum(): int { return 0; } }").get();
      assertThat(shown.get(pay))
          .extracting(Diagnostic::identifier)
          .containsExactly("method.notFound");
      session.typed(pay, "<?php function pay(Cart $cart): int {\nreturn $cart-> }").get();
      assertThat(shown.get(pay)).extracting(Diagnostic::identifier).containsOnly("phpstan.parse");
      assertThat(session.hover(pay, 2, 9)).contains("Cart $cart");
      assertThat(session.complete(pay, 2, 15)).containsExactly("sum");
      session.savedOrClosed(cart);
      assertThat(session.complete(pay, 2, 15)).containsExactly("total");
    }
  }
}
