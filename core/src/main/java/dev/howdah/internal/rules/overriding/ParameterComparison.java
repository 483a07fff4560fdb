package dev.howdah.internal.rules.overriding;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;

/** Compares the parameters of a method with those of the one that it overrides, as PHP does. */
final class ParameterComparison {
  static final List<String> IDENTIFIERS =
      List.of(
          "parameter.missing",
          "parameter.byRef",
          "parameter.notByRef",
          "parameter.notOptional",
          "parameter.notVariadic",
          "parameter.variadic",
          "method.childParameterType");

  private final MethodReflection method;
  private final Overridden overridden;
  private final int phpVersion;
  private final Complaints complaints;
  private final List<Parameter> own;
  private final List<Parameter> inherited;
  private boolean ignorable;

  ParameterComparison(
      MethodReflection method, Overridden overridden, int phpVersion, Complaints complaints) {
    this.method = method;
    this.overridden = overridden;
    this.phpVersion = phpVersion;
    this.complaints = complaints;
    own = method.signature().parameters();
    inherited = overridden.method().signature().parameters();
  }

  /** For a match that only a tag demands. */
  ParameterComparison ignorable() {
    ignorable = true;
    return this;
  }

  void check() {
    boolean afterVariadic = false;
    for (int i = 0; i < inherited.size(); i++) {
      if (i >= own.size()) {
        report(
            "parameter.missing",
            "Method "
                + Naming.method(method)
                + " overrides method "
                + overridden.name()
                + " but misses parameter #"
                + (i + 1)
                + " $"
                + inherited.get(i).name()
                + ".");
        continue;
      }
      checkPassing(i);
      afterVariadic |= inherited.get(i).isVariadic();
      if (own.get(i).isVariadic() && !inherited.get(i).isVariadic() && phpVersion >= 80000) {
        checkCollected(i);
        return;
      }
      if (checkVariadic(i)) {
        checkOptionalAndType(i);
      }
    }
    for (int i = inherited.size(); i < own.size(); i++) {
      if (afterVariadic && i == own.size() - 1 && !own.get(i).isVariadic()) {
        report("parameter.notVariadic", subject(i) + " is not variadic.");
      } else if (!own.get(i).isOptional()) {
        report("parameter.notOptional", subject(i) + " is not optional.");
      }
    }
  }

  private void checkPassing(int i) {
    if (own.get(i).isByReference() && !inherited.get(i).isByReference()) {
      contrast("parameter.byRef", i, "passed by reference", "not passed by reference");
    } else if (!own.get(i).isByReference() && inherited.get(i).isByReference()) {
      contrast("parameter.notByRef", i, "not passed by reference", "passed by reference");
    }
  }

  /** False when the two are too unlike to compare further. */
  private boolean checkVariadic(int i) {
    Parameter parameter = own.get(i);
    boolean last = i == own.size() - 1;
    if (parameter.isVariadic() == inherited.get(i).isVariadic()) {
      return true;
    }
    if (parameter.isVariadic()) {
      contrast("parameter.variadic", i, "variadic", "not variadic");
    } else if (parameter.isOptional()) {
      if (last) {
        report("parameter.notVariadic", subject(i) + " is not variadic.");
      }
      return true;
    } else if (last) {
      contrast("parameter.notVariadic", i, "not variadic", "variadic");
    } else {
      report("parameter.notOptional", subject(i) + " is not optional.");
    }
    return false;
  }

  /** A variadic parameter stands in for all the remaining ones. */
  private void checkCollected(int i) {
    for (int j = i; j < inherited.size(); j++) {
      if (!own.get(i).nativeType().isSuperTypeOf(inheritedType(j)).yes()) {
        reportType(i, "...$", j);
      }
    }
  }

  private void checkOptionalAndType(int i) {
    if (inherited.get(i).isOptional() && !own.get(i).isOptional()) {
      contrast("parameter.notOptional", i, "required", "optional");
    }
    Type type = own.get(i).nativeType();
    Type wanted = inheritedType(i);
    boolean fits =
        phpVersion >= 70400
            ? type.isSuperTypeOf(wanted).yes()
            : type.isMixed() || type.equals(wanted) || Types.removeNull(type).equals(wanted);
    if (!fits) {
      reportType(i, "$", i);
    }
  }

  private Type inheritedType(int i) {
    return overridden.seenFrom(method, inherited.get(i).nativeType());
  }

  private void reportType(int i, String sigil, int j) {
    report(
        "method.childParameterType",
        "Parameter #"
            + (i + 1)
            + " "
            + sigil
            + own.get(i).name()
            + " ("
            + Naming.type(own.get(i).nativeType())
            + ") of method "
            + Naming.method(method)
            + " is not "
            + (phpVersion >= 70400 ? "contravariant" : "compatible")
            + " with parameter #"
            + (j + 1)
            + " $"
            + inherited.get(j).name()
            + " ("
            + Naming.type(inheritedType(j))
            + ") of method "
            + overridden.name()
            + ".");
  }

  private void contrast(String identifier, int i, String ownState, String inheritedState) {
    report(
        identifier,
        subject(i)
            + " is "
            + ownState
            + " but parameter #"
            + (i + 1)
            + " $"
            + inherited.get(i).name()
            + " of method "
            + overridden.name()
            + " is "
            + inheritedState
            + ".");
  }

  private String subject(int i) {
    return "Parameter #"
        + (i + 1)
        + " $"
        + own.get(i).name()
        + " of method "
        + Naming.method(method);
  }

  private void report(String identifier, String message) {
    RuleErrorBuilder error = complaints.add(identifier, message);
    if (!ignorable) {
      error.nonIgnorable();
    }
  }
}
