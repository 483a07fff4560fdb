package dev.howdah.internal.config;

import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the parts of a configuration that need PHP to run, for the one notice that names them.
 */
final class PhpExtensionNotice {
  private static final int MAX_NAMES = 12;

  private final Set<String> names = new LinkedHashSet<>();

  void add(String name) {
    names.add(name);
  }

  /** Adds the classes of a {@code services} or {@code rules} section. */
  void addClasses(Items section) {
    for (Item item : section.items()) {
      names.add(
          className(item.value(), Objects.requireNonNullElse(item.key(), "an unnamed service")));
    }
  }

  private static String className(@Nullable NeonValue service, String fallback) {
    if (service instanceof Items fields) {
      return className(fields.get("class"), className(fields.get("factory"), fallback));
    }
    NeonValue name = service;
    while (name instanceof NeonValue.Entity entity) {
      name = entity.name();
    }
    return name instanceof NeonValue.Scalar scalar && scalar.value() instanceof String text
        ? text
        : fallback;
  }

  List<String> notices() {
    if (names.isEmpty()) {
      return List.of();
    }
    String shown = String.join(", ", names.stream().limit(MAX_NAMES).toList());
    String more = names.size() > MAX_NAMES ? " and " + (names.size() - MAX_NAMES) + " more" : "";
    return List.of(
        "Extensions written in PHP cannot run here, so only their stubs and parameters are used: "
            + shown
            + more
            + ".");
  }
}
