package dev.howdah.extension;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names the functions or methods that a {@link CallExtension} is for. Case is ignored. */
public final class Callee {
  private final @Nullable String className;
  private final @Nullable String name;

  private Callee(@Nullable String className, @Nullable String name) {
    this.className = className;
    this.name = name;
  }

  public static List<Callee> functions(String... names) {
    return each(null, names);
  }

  /**
   * Instance or static methods of a class and its subtypes; {@code __construct} covers {@code new}.
   */
  public static List<Callee> methods(String className, String... names) {
    return each(className, names);
  }

  public static List<Callee> allMethods(String className) {
    return List.of(new Callee(className, null));
  }

  private static List<Callee> each(@Nullable String className, String[] names) {
    List<Callee> callees = new ArrayList<>(names.length);
    for (String name : names) {
      callees.add(new Callee(className, name));
    }
    return callees;
  }

  /** Null for a function. */
  public @Nullable String className() {
    return className;
  }

  /** Null for all methods of the class. */
  public @Nullable String name() {
    return name;
  }
}
