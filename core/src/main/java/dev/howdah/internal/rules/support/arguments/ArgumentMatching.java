package dev.howdah.internal.rules.support.arguments;

import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Node;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.scope.PhpVersions;
import dev.howdah.types.Parameter;
import dev.howdah.types.Verbosity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each passed value its parameter, and reports what is out of order, missing or left over.
 */
final class ArgumentMatching {
  static final int NO_PARAMETER = -1;

  private final Call call;
  private final CallSubject subject;
  private final List<PassedValue> values;
  private final List<Parameter> parameters;
  private final List<RuleError> errors;
  private final boolean hasNames;

  ArgumentMatching(
      Call call, CallSubject subject, List<PassedValue> values, List<RuleError> errors) {
    this.call = call;
    this.subject = subject;
    this.values = values;
    this.errors = errors;
    parameters = call.signature().parameters();
    boolean named = false;
    for (PassedValue value : values) {
      named |= value.name() != null;
    }
    hasNames = named;
  }

  void checkOrder(PhpVersions versions) {
    boolean named = false;
    boolean unpacked = false;
    for (Arg arg : call.node().args()) {
      named |= arg.name() != null;
      if (named && arg.unpack()) {
        refuse(
            arg,
            "argument.unpackAfterNamed",
            "Named argument cannot be followed by an unpacked (...) argument.");
      }
      if (unpacked && !arg.unpack() && (arg.name() == null || !versions.isAtLeast(80100).yes())) {
        refuse(
            arg,
            "argument.nonUnpackAfterUnpacked",
            "Unpacked argument (...) cannot be followed by a non-unpacked argument.");
      }
      unpacked |= arg.unpack();
    }
    if (hasNames
        && !versions.isAtLeast(80000).yes()
        && subject.kind() != CallSubject.Kind.ATTRIBUTE) {
      refuse(
          call.node(),
          "argument.namedNotSupported",
          "Named arguments are supported only on PHP 8.0 and later.");
    }
  }

  void checkCount(boolean reportExtra) {
    if (hasNames) {
      return;
    }
    for (PassedValue value : values) {
      if (value.isSpread()) {
        return;
      }
    }
    int required = 0;
    for (Parameter parameter : parameters) {
      required += parameter.isOptional() ? 0 : 1;
    }
    boolean variadic = call.signature().isVariadic();
    if (values.size() < required
        || (reportExtra && !variadic && values.size() > parameters.size())) {
      String range =
          variadic
              ? "at least " + required
              : required == parameters.size() ? "" + required : required + "-" + parameters.size();
      errors.add(
          RuleError.of(
              "arguments.count",
              Wording.capitalize(subject.phrase())
                  + " invoked with "
                  + Wording.count(values.size(), "parameter")
                  + ", "
                  + range
                  + " required."));
    }
  }

  /** For each value, the index of its parameter or {@link #NO_PARAMETER}. */
  int[] match() {
    int[] indexes = new int[values.size()];
    boolean afterName = false;
    for (int i = 0; i < indexes.length; i++) {
      PassedValue value = values.get(i);
      String name = value.name();
      indexes[i] =
          name != null ? byName(name, value.arg()) : i < parameters.size() ? i : variadicIndex();
      if (afterName && name == null && !value.isSpread() && indexes[i] != NO_PARAMETER) {
        refuse(
            value.arg(),
            "argument.positionalAfterNamed",
            "Named argument cannot be followed by a positional argument.");
        indexes[i] = NO_PARAMETER;
      }
      afterName |= name != null;
    }
    if (hasNames) {
      checkEachPassedOnce(indexes);
    }
    return indexes;
  }

  private int variadicIndex() {
    int last = parameters.size() - 1;
    return last >= 0 && parameters.get(last).isVariadic() ? last : NO_PARAMETER;
  }

  private int byName(String name, Arg arg) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    if (call.signature().isVariadic() && !parameters.isEmpty() && !ArgumentCheck.isBuiltin(call)) {
      return variadicIndex();
    }
    errors.add(
        RuleErrorBuilder.message("Unknown parameter $" + name + " in " + subject.callTo() + ".")
            .identifier("argument.unknown")
            .at(arg)
            .build());
    return NO_PARAMETER;
  }

  private void checkEachPassedOnce(int[] indexes) {
    boolean[] passed = new boolean[parameters.size()];
    for (int i = 0; i < indexes.length; i++) {
      int index = indexes[i];
      if (index == NO_PARAMETER || parameters.get(index).isVariadic()) {
        continue;
      }
      if (passed[index]) {
        errors.add(
            RuleErrorBuilder.message(
                    "Argument for parameter $"
                        + parameters.get(index).name()
                        + " has already been passed.")
                .identifier("argument.duplicate")
                .at(values.get(i).arg())
                .build());
      }
      passed[index] = true;
    }
    checkNoneMissing(passed);
  }

  /** The parameters of a callable type may have no names, and are then reported as one. */
  private void checkNoneMissing(boolean[] passed) {
    Set<String> reported = new HashSet<>();
    for (int i = 0; i < passed.length; i++) {
      Parameter parameter = parameters.get(i);
      if (!passed[i]
          && !parameter.isOptional()
          && !parameter.isVariadic()
          && reported.add(parameter.name())) {
        errors.add(
            RuleError.of(
                "argument.missing",
                "Missing parameter $"
                    + parameter.name()
                    + " ("
                    + TemplateResolution.shown(
                            parameter.type(),
                            call.declaredSignature().parameters().get(i).type(),
                            call,
                            subject)
                        .describe(Verbosity.TYPE_ONLY)
                    + ") in "
                    + subject.callTo()
                    + "."));
      }
    }
  }

  private void refuse(Node node, String identifier, String message) {
    errors.add(
        RuleErrorBuilder.message(message).identifier(identifier).at(node).nonIgnorable().build());
  }
}
