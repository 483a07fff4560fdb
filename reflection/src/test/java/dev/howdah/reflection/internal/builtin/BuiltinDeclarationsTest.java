package dev.howdah.reflection.internal.builtin;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Comment;
import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.Stmt;
import dev.howdah.phpdoc.PhpDocParser;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.GenericTag;
import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks every table entry and every stub. */
class BuiltinDeclarationsTest {
  private final PhpDocParser docParser = new PhpDocParser();
  private final List<String> problems = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(ints = {70100, 70400, 80000, 80100, 80200, 80300, 80400, 80500})
  void everythingParsesAndStubsNameOnlyWhatExists(int version) {
    BuiltinSources builtins = new BuiltinSources(version);
    for (String name : builtins.functionNames()) {
      checkFunction(builtins, name, version);
    }
    for (String name : builtins.classNames()) {
      checkClass(builtins, name, version);
    }
    for (String name : builtins.constantNames()) {
      assertThat(parse(name, builtins.constantSource(name), version).constDeclarations())
          .as(name)
          .hasSize(1);
      String stub = builtins.constantStub(name);
      if (stub != null) {
        assertThat(parse(name, stub, version).constDeclarations()).as(name).hasSize(1);
      }
    }
    assertThat(problems).isEmpty();
  }

  @Test
  void everyStubIsInTheFileOfItsExtension() {
    Map<String, Set<String>> symbols = new TreeMap<>();
    for (String line : BuiltinResources.read("tables/index.txt").lines().toList()) {
      String[] fields = line.split("\t", -1);
      symbols.computeIfAbsent(fields[2], extension -> new HashSet<>()).add(fields[0]);
    }
    assertThat(StubFile.load("standard", 80200).keys()).contains("function usort");
    symbols.forEach(
        (extension, keys) ->
            assertThat(StubFile.load(extension, 80200).keys())
                .filteredOn(key -> !keys.contains(key))
                .as(extension)
                .isEmpty());
  }

  private void checkFunction(BuiltinSources builtins, String name, int version) {

    List<FunctionDecl> declared =
        parse(name, builtins.functionSource(name), version).functionDeclarations();
    assertThat(declared).as(name).hasSize(1);
    assertThat(declared.get(0).qualifiedName()).isEqualToIgnoringCase(name);
    String stub = builtins.functionStub(name);
    if (stub != null) {
      checkParameters(name, declared.get(0), parse(name, stub, version).functionDeclarations());
    }
  }

  private void checkClass(BuiltinSources builtins, String name, int version) {
    ClassDecl declared =
        parse(name, builtins.classSource(name), version).classDeclarations().get(0);
    assertThat(declared.qualifiedName()).isEqualToIgnoringCase(name);
    methods(declared)
        .forEach((method, found) -> assertThat(found).as(name + "::" + method).hasSize(1));
    String stub = builtins.classStub(name);
    if (stub == null) {
      return;
    }
    List<ClassDecl> refined = parse(name, stub, version).classDeclarations();
    assertThat(refined).as(name).hasSize(1);
    assertThat(properties(declared)).as(name).containsAll(properties(refined.get(0)));
    Map<String, List<MethodDecl>> methods = methods(declared);
    methods(refined.get(0))
        .forEach(
            (method, variants) -> {
              List<MethodDecl> found = methods.get(method);
              if (found == null) {
                problems.add(name + " has no method " + method);
              } else {
                checkParameters(name + "::" + method, found.get(0), variants);
              }
            });
  }

  private void checkParameters(
      String name, FunctionLike declared, List<? extends FunctionLike> variants) {
    for (FunctionLike variant : variants) {
      List<String> parameters =
          (variants.size() > 1 ? variant : declared).params().stream().map(Param::name).toList();
      DocComment comment = variant.docComment();
      PhpDoc doc = docParser.parse(comment == null ? "/** */" : comment.text());
      List<String> named = new ArrayList<>();
      variant.params().forEach(parameter -> named.add(parameter.name()));
      doc.paramTags().forEach(tag -> named.add(tag.parameterName().replace("$", "")));
      doc.paramOutTags().forEach(tag -> named.add(tag.parameterName().replace("$", "")));
      named.removeAll(parameters);
      named.forEach(parameter -> problems.add(name + " has no parameter " + parameter));
    }
  }

  private PhpFile parse(String name, @Nullable String source, int version) {
    String text = requireNonNull(source, name);
    PhpFile file = PhpParser.parse(text.getBytes(StandardCharsets.US_ASCII), version);
    file.errors().forEach(error -> problems.add(name + ": " + error.message()));
    for (Comment comment : file.comments()) {
      for (DocTag tag : docParser.parse(text.substring(comment.start(), comment.end())).tags()) {
        // A description is what is left of a type that was read only in part.
        boolean cutShort = !tag.description().isEmpty() && !(tag instanceof GenericTag);
        if (tag instanceof InvalidTag || cutShort) {
          problems.add(name + ": " + tag);
        }
      }
    }
    return file;
  }

  private static Map<String, List<MethodDecl>> methods(ClassDecl declaration) {
    Map<String, List<MethodDecl>> methods = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Stmt member : declaration.members()) {
      if (member instanceof MethodDecl method) {
        methods.computeIfAbsent(method.name().name(), name -> new ArrayList<>()).add(method);
      }
    }
    return methods;
  }

  private static List<String> properties(ClassDecl declaration) {
    List<String> names = new ArrayList<>();
    for (Stmt member : declaration.members()) {
      if (member instanceof PropertyDecl property) {
        property.items().forEach(item -> names.add(item.name().name()));
      }
    }
    return names;
  }
}
