package dev.howdah;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Callee;
import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.extension.Extension;
import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Verbosity;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of call extension, on a function, a method and a static method. */
@org.junit.jupiter.params.ParameterizedClass
@ValueSource(strings = {"probe", "$p->probe", "Probe::probe"})
class CallExtensionTest {
  private final String callee;

  CallExtensionTest(String callee) {
    this.callee = callee;
  }

  private abstract static class Probing implements CallExtension {
    @Override
    public List<Callee> callees() {
      return Stream.concat(
              Callee.functions("probe").stream(), Callee.methods("Probe", "probe").stream())
          .toList();
    }

    static SpecifiedTypes firstIs(Call call, Type type) {
      return SpecifiedTypes.NONE.is(call.argument(0).value(), type);
    }
  }

  /** The dumped types and the internal errors of a body that stands on line 5. */
  private List<String> dumps(Extension extension, String body) {
    String source =
        """
        <?php use function PHPStan\\dumpType as dump;
        function probe($value, &$out = null): int {}
        class Probe { static function probe($value, &$out = null): int {} }
        function test(Probe $p, $x) {
        """
            + body.replace("CALL", callee)
            + "}";
    return Howdah.analyseSources(
            List.of(Source.of(Path.of("a.php"), source)),
            Config.builder().addExtension(extension).build())
        .only(List.of("phpstan.*"))
        .diagnostics()
        .stream()
        .map(
            found ->
                found.identifier().equals("phpstan.internal")
                    ? found.line() + " " + found.message()
                    : found.message().replace("Dumped type: ", ""))
        .toList();
  }

  @Test
  void returnType() {
    class Echoing extends Probing implements DynamicReturnTypeExtension {
      @Override
      public @Nullable Type returnType(Call call) {
        return call.argumentType(0);
      }
    }
    assertThat(dumps(new Echoing(), "dump(CALL(7));")).containsExactly("7");
  }

  @Test
  void throwType() {
    class Quiet extends Probing implements DynamicThrowTypeExtension {
      @Override
      public @Nullable Type throwType(Call call) {
        return call.argumentType(0, Types.MIXED).isInteger().yes() ? Types.VOID : null;
      }
    }
    assertThat(
            dumps(
                new Quiet(),
                "try { $at = 1; CALL(1); $at = 2; CALL(''); } catch (Exception) { dump($at); }"))
        .containsExactly("2");
  }

  @Test
  void outType() {
    class Copying extends Probing implements ParameterOutTypeExtension {
      @Override
      public @Nullable Type outType(Call call, Parameter parameter) {
        return call.argumentType(0);
      }
    }
    assertThat(dumps(new Copying(), "CALL(7, $out); dump($out);")).containsExactly("7");
  }

  @Test
  void closureParameterType() {
    class Feeding extends Probing implements ParameterTypeExtension {
      @Override
      public @Nullable Type parameterType(Call call, Parameter parameter) {
        return parameter.name().equals("value")
            ? call.scope().getReflectionProvider().parseType("callable(float): mixed")
            : null;
      }
    }
    assertThat(dumps(new Feeding(), "CALL(fn ($item) => dump($item));")).containsExactly("float");
  }

  @Test
  void typeSpecifyingIsNotAskedAboutComparisons() {
    class Stringy extends Probing implements TypeSpecifyingExtension {
      @Override
      public SpecifiedTypes specifyTypes(Call call, Branch branch) {
        return branch.truthy() ? firstIs(call, Types.STRING) : SpecifiedTypes.NONE;
      }
    }
    assertThat(dumps(new Stringy(), "if (CALL($x)) { dump($x); }")).containsExactly("string");
    assertThat(
            dumps(
                new Stringy(), "if (CALL($x) === 1) { dump($x); } if (CALL($x) > 0) { dump($x); }"))
        .containsExactly("mixed", "mixed");
  }

  @Test
  void comparisonWithTheCallOnEitherSide() {
    class Telling extends Probing implements ComparisonAwareExtension {
      @Override
      public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
        return firstIs(
            call,
            Types.constantString(
                comparison.operator()
                    + " "
                    + comparison.otherType().describe(Verbosity.PRECISE)
                    + " "
                    + comparison.holds()));
      }
    }
    assertThat(dumps(new Telling(), "if (CALL($x) === 1) { dump($x); } else { dump($x); }"))
        .containsExactly("'IDENTICAL 1 true'", "'IDENTICAL 1 false'");
    assertThat(dumps(new Telling(), "if (0 < CALL($x)) { dump($x); }"))
        .containsExactly("'GREATER 0 true'");
  }

  @Test
  void anExtensionMaySpeakOfItsOwnCall() {
    class Remembering extends Probing
        implements DynamicReturnTypeExtension, TypeSpecifyingExtension {
      @Override
      public Type returnType(Call call) {
        return Types.BOOL;
      }

      @Override
      public SpecifiedTypes specifyTypes(Call call, Branch branch) {
        return branch.truthy()
            ? SpecifiedTypes.NONE.is(call.node(), Types.TRUE)
            : SpecifiedTypes.NONE;
      }
    }
    assertThat(dumps(new Remembering(), "if (CALL($x)) { dump(CALL($x)); }"))
        .containsExactly("true");
  }

  @Test
  void aFailureIsNamedOnceAndTheDeclaredTypeStays() {
    class Broken extends Probing implements DynamicReturnTypeExtension {
      @Override
      public Type returnType(Call call) {
        throw new NoClassDefFoundError("Gone");
      }
    }
    assertThat(dumps(new Broken(), "while ($x) { dump(CALL(7)); }"))
        .containsExactlyInAnyOrder(
            "int",
            "5 Internal error in "
                + Broken.class.getName()
                + ": java.lang.NoClassDefFoundError: Gone");
  }
}
