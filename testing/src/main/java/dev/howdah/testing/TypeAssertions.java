package dev.howdah.testing;

import dev.howdah.AnalysisResult;
import dev.howdah.Config;
import dev.howdah.Diagnostic;
import dev.howdah.Howdah;
import dev.howdah.php.PhpParser;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.rule.Collector;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.PhpStrings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/** The assertions that are written in one file, and what the analysis made of them. */
final class TypeAssertions {
  private static final Set<String> FUNCTIONS =
      Set.of("asserttype", "assertnativetype", "assertsupertype", "assertvariablecertainty");
  private static final Set<String> VERDICTS =
      Set.of(
          "phpstan.type",
          "phpstan.nativeType",
          "phpstan.superType",
          "phpstan.variable",
          "phpstan.unknownExpectation");

  private final Path file;
  private final PhpFile syntax;
  private final AnalysisResult result;
  private final Set<Integer> reached = new HashSet<>();

  TypeAssertions(Fixture fixture, Config config) {
    file = fixture.path();
    syntax = PhpParser.parse(PhpStrings.toBytes(fixture.text()), config.phpVersion());
    result = Howdah.analyse(List.of(file), config.toBuilder().addExtension(new Reached()).build());
    result.collectedData().get(Reached.class).forEach(call -> reached.add(call.value()));
  }

  /** Gives the offset of each assertion that the analysis checks. */
  private static final class Reached implements Collector<FuncCall, Integer> {
    @Override
    public Class<FuncCall> nodeType() {
      return FuncCall.class;
    }

    @Override
    public @Nullable Integer processNode(FuncCall node, Scope scope) {
      Call call = scope.getCall(node);
      return call != null && call.name().startsWith("phpstan\\testing\\") && node.args().size() == 2
          ? node.start()
          : null;
    }
  }

  List<DynamicTest> tests() {
    List<FuncCall> written = new ArrayList<>();
    gather(syntax, written);
    List<DynamicTest> tests = new ArrayList<>();
    for (FuncCall call : written) {
      int line = syntax.source().line(call.start());
      String name =
          "line "
              + line
              + ": "
              + syntax.source().text(call.start(), call.end()).replaceAll("\\s+", " ");
      tests.add(DynamicTest.dynamicTest(name, () -> verify(call, file + ":" + line + ": ")));
    }
    if (written.isEmpty()) {
      tests.add(failing("has assertions", "There is no assertion in " + file + "."));
    }
    result.diagnostics().stream()
        .filter(found -> Fixture.isAnalysers(found) && !VERDICTS.contains(found.identifier()))
        .forEach(
            found ->
                tests.add(
                    failing("is analysed", found.file() + ", " + FindingDiff.describe(found))));
    return tests;
  }

  /**
   * It goes by the last part of the name, so that a forgotten import fails and is not passed over.
   */
  private static void gather(Node node, List<FuncCall> into) {
    if (node instanceof FuncCall call
        && call.callee() instanceof Name name
        && FUNCTIONS.contains(
            name.resolved()
                .substring(name.resolved().lastIndexOf('\\') + 1)
                .toLowerCase(Locale.ROOT))) {
      into.add(call);
    }
    node.forEachChild(child -> gather(child, into));
  }

  private void verify(FuncCall call, String place) {
    if (!reached.contains(call.start())) {
      throw new AssertionError(
          place
              + "The assertion is never reached, is not imported from PHPStan\\Testing, or lacks its two arguments.");
    }
    for (Diagnostic found : result.diagnostics()) {
      if (VERDICTS.contains(found.identifier()) && found.range().startOffset() == call.start()) {
        throw new AssertionError(
            place
                + found.message()
                + found.traitContext().map(user -> " (in context of " + user + ")").orElse(""));
      }
    }
  }

  private static DynamicTest failing(String name, String message) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          throw new AssertionError(message);
        });
  }
}
