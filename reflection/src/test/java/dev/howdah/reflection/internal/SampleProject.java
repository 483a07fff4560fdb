package dev.howdah.reflection.internal;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The reflection of PHP text, with answers as printed types. */
final class SampleProject {
  record Text(String displayPath, String php) implements SourceUnit {
    @Override
    public Path path() {
      return Path.of(displayPath).toAbsolutePath();
    }

    @Override
    public byte[] read() {
      return ("<?php\n" + php).getBytes(StandardCharsets.UTF_8);
    }

    PhpFile parse() {
      return PhpParser.parse(read(), 80400);
    }

    FileDeclarations declarations() {
      return FileDeclarations.of(this, parse());
    }
  }

  final ProjectReflection reflection;

  SampleProject(String php) {
    this(ReflectionOptions.builder(), php);
  }

  SampleProject(ReflectionOptions.Builder options, String php) {
    reflection =
        ListedSources.reflect(
            options.build(), List.of(new Text("sample.php", php).declarations()), List.of());
  }

  static String print(Type type) {
    return type.describe(Verbosity.PRECISE);
  }

  String type(String text) {
    return print(reflection.parseType(text));
  }

  ClassReflection named(String name) {
    return reflection.findClass(name);
  }

  MethodReflection method(String receiver, String name) {
    return reflection.findMethod(reflection.parseType(receiver), name, null);
  }

  String returned(String receiver, String name) {
    return print(method(receiver, name).signature().returnType());
  }

  String parameter(String receiver, String name) {
    return print(method(receiver, name).signature().parameters().get(0).type());
  }

  PropertyReflection property(String receiver, String name) {
    return reflection.findProperty(reflection.parseType(receiver), name, null);
  }

  String read(String receiver, String name) {
    return print(property(receiver, name).readableType());
  }

  String constant(String owner, String name) {
    return print(named(owner).findConstant(name).valueType());
  }
}
