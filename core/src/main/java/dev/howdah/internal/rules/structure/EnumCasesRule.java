package dev.howdah.internal.rules.structure;

import dev.howdah.event.InClass;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.TypeHints;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cases of a backed enum have distinct values of its type, and those of a pure one have none.
 */
final class EnumCasesRule extends GatheringRule<InClass> {
  EnumCasesRule() {
    super(
        InClass.class,
        0,
        "enum.caseWithValue",
        "enum.missingCase",
        "enum.caseType",
        "enum.duplicateValue");
  }

  @Override
  protected void check(InClass declaration, Scope scope, Complaints complaints) {
    ClassReflection type = declaration.reflection();
    if (!type.isEnum()) {
      return;
    }
    TypeHint backing = declaration.node().backingType();
    Map<String, List<String>> casesByValue = new LinkedHashMap<>();
    for (Stmt member : declaration.node().members()) {
      if (member instanceof EnumCaseDecl enumCase) {
        Expr expr = enumCase.value();
        Type value = expr == null ? null : scope.getType(expr);
        checkCase(type.name(), enumCase.name().name(), backing, value, complaints.on(enumCase));
        String text = value == null || backing == null ? null : text(value);
        if (text != null) {
          casesByValue
              .computeIfAbsent(text, unused -> new ArrayList<>())
              .add(enumCase.name().name());
        }
      }
    }
    complaints.marking(declaration.node().name());
    casesByValue.forEach(
        (value, cases) -> {
          if (cases.size() > 1) {
            complaints.fatal(
                "enum.duplicateValue",
                "Enum "
                    + type.name()
                    + " has duplicate value "
                    + value
                    + " for cases "
                    + String.join(", ", cases)
                    + ".");
          }
        });
  }

  private static void checkCase(
      String enumName,
      String name,
      @Nullable TypeHint backing,
      @Nullable Type value,
      Complaints complaints) {
    if (backing == null) {
      if (value != null) {
        complaints.fatal(
            "enum.caseWithValue",
            "Enum "
                + enumName
                + " is not backed, but case "
                + name
                + " has value "
                + Objects.requireNonNullElse(text(value), value.describe(Verbosity.VALUE))
                + ".");
      }
    } else if (value == null) {
      complaints.fatal(
          "enum.missingCase",
          "Enum case "
              + enumName
              + "::"
              + name
              + " does not have a value but the enum is backed with the \""
              + TypeHints.print(backing)
              + "\" type.");
    } else if (!value.isMixed()
        && !(TypeHints.is(backing, "int") ? value.isInteger() : value.isString()).yes()) {
      complaints.fatal(
          "enum.caseType",
          "Enum case "
              + enumName
              + "::"
              + name
              + " value "
              + value.describe(Verbosity.VALUE)
              + " does not match the \""
              + TypeHints.print(backing)
              + "\" type.");
    }
  }

  private static @Nullable String text(Type value) {
    Long number = value.intValue();
    return number != null ? number.toString() : value.stringValue();
  }
}
