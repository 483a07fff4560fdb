package dev.howdah.testing.api;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A module of this project, with the packages that its descriptor exports to everybody. */
record ExportedModule(String name, Path sources, List<String> packages) {
  private static final Pattern NAME = Pattern.compile("(?m)^module ([\\w.]+)");
  private static final Pattern EXPORT = Pattern.compile("exports\\s+([\\w.]+)\\s*;");

  /** The modules directly below the root that export anything. */
  static List<ExportedModule> under(Path root) throws IOException {
    List<ExportedModule> modules = new ArrayList<>();
    for (Path directory : children(root)) {
      Path sources = directory.resolve("src/main/java");
      Path descriptor = sources.resolve("module-info.java");
      if (Files.exists(descriptor)) {
        String text = Files.readString(descriptor);
        List<String> packages = EXPORT.matcher(text).results().map(m -> m.group(1)).toList();
        if (!packages.isEmpty()) {
          String name = NAME.matcher(text).results().findFirst().orElseThrow().group(1);
          modules.add(new ExportedModule(name, sources, packages));
        }
      }
    }
    return modules;
  }

  /** The types that other modules can name, nested ones included. */
  List<Class<?>> types() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (String exported : packages) {
      for (Path file : children(sources.resolve(exported.replace('.', '/')))) {
        String fileName = file.getFileName().toString();
        if (fileName.endsWith(".java") && !fileName.equals("package-info.java")) {
          String className = exported + "." + fileName.replace(".java", "");
          Class<?> type = Class.forName(className, false, getClass().getClassLoader());
          if (!isHidden(type)) {
            addVisible(type, types);
          }
        }
      }
    }
    types.sort(Comparator.comparing(Class::getName));
    return types;
  }

  /** The Javadoc of one of the {@link #types} on one line; empty if it has none. */
  String javadocOf(Class<?> type) throws IOException {
    Path file = sources.resolve(type.getNestHost().getName().replace('.', '/') + ".java");
    String text = Files.readString(file);
    Matcher declaration =
        Pattern.compile(
                "(?m)^[a-z ]*(?:class|interface|enum|record) " + type.getSimpleName() + "\\b")
            .matcher(text);
    String before = declaration.find() ? text.substring(0, declaration.start()) : "";
    int end = before.lastIndexOf("*/");
    if (end < 0 || !before.substring(end + 2).replaceAll("@.*", "").isBlank()) {
      return "";
    }
    return before.substring(before.lastIndexOf("/**"), end).replaceAll("[\\s*]+", " ");
  }

  /**
   * A class is out of users' reach when it has no static member and only internal types create it.
   */
  private boolean isHidden(Class<?> type) throws IOException {
    return javadocOf(type).contains("@hidden")
        && Stream.of(type.getMethods())
            .noneMatch(method -> Modifier.isStatic(method.getModifiers()))
        && Stream.of(type.getConstructors())
            .allMatch(
                constructor ->
                    Stream.of(constructor.getParameterTypes())
                        .anyMatch(parameter -> parameter.getName().contains(".internal.")));
  }

  private static void addVisible(Class<?> type, List<Class<?>> types) {
    if (ApiSignatures.isVisible(type.getModifiers())) {
      types.add(type);
      for (Class<?> nested : type.getDeclaredClasses()) {
        addVisible(nested, types);
      }
    }
  }

  private static List<Path> children(Path directory) throws IOException {
    try (Stream<Path> children = Files.list(directory)) {
      return children.sorted().toList();
    }
  }
}
