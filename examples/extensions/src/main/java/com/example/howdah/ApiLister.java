package com.example.howdah;

import dev.howdah.Codebase;
import dev.howdah.Config;
import dev.howdah.Howdah;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists the public members of a project's classes, with their resolved types. */
public final class ApiLister {
  private ApiLister() {}

  public static void main(String[] paths) {
    Codebase codebase =
        Howdah.reflect(Stream.of(paths).map(Path::of).toList(), Config.builder().build());
    codebase.problems().forEach(System.err::println);
    list(codebase).forEach(System.out::println);
  }

  public static List<String> list(Codebase codebase) {
    List<String> lines = new ArrayList<>();
    for (ClassReflection type : codebase.classes()) {
      lines.add(type.name());
      type.constants()
          .forEach(
              constant ->
                  add(lines, constant, constant.name() + ": " + text(constant.declaredType())));
      type.properties()
          .forEach(
              property ->
                  add(
                      lines,
                      property,
                      "$" + property.name() + ": " + text(property.readableType())));
      type.methods()
          .forEach(method -> add(lines, method, method.name() + text(method.signature())));
    }
    return lines;
  }

  private static void add(List<String> lines, MemberReflection member, String declaration) {
    if (member.isPublic()) {
      PhpDoc doc = member.doc().syntax();
      lines.add("  " + declaration);
      doc.description().lines().forEach(line -> lines.add("    " + line));
      doc.tagsNamed("@since").forEach(tag -> lines.add("    Since " + tag.description()));
    }
  }

  private static String text(Signature signature) {
    return signature.parameters().stream()
        .map(parameter -> text(parameter.type()) + " $" + parameter.name())
        .collect(Collectors.joining(", ", "(", "): " + text(signature.returnType())));
  }

  private static String text(Type type) {
    return type.describe(Verbosity.VALUE);
  }
}
