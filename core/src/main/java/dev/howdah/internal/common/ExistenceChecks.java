package dev.howdah.internal.common;

import java.util.List;

/** The built-in functions that tell whether a symbol is declared. */
public final class ExistenceChecks {
  /** For classes, interfaces, traits and enums. */
  public static final List<String> OF_CLASSES =
      List.of("class_exists", "interface_exists", "trait_exists", "enum_exists");

  public static final String OF_FUNCTIONS = "function_exists";

  public static final List<String> ALL = Lists.concat(OF_CLASSES, List.of(OF_FUNCTIONS));

  private ExistenceChecks() {}
}
