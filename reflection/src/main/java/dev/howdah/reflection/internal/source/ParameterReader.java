package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.ParameterSummary;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Combines the native parameters of one function or method with its tags. */
final class ParameterReader {
  private final SourceEnvironment environment;
  private final ConstantScope scope;
  private final FunctionSummary source;
  private final MemberTags tags;
  private final boolean builtin;

  ParameterReader(
      SourceEnvironment environment, ConstantScope scope, FunctionSummary source, MemberTags tags) {
    this.environment = environment;
    this.scope = scope;
    this.source = source;
    this.tags = tags;
    builtin = source.header().site().isBuiltin();
  }

  /** Takes the source's own parameters, or those of an overload in a stub. */
  List<Parameter> read(List<ParameterSummary> written) {
    int required = written.size();
    while (required > 0
        && (written.get(required - 1).defaultValue() != null
            || written.get(required - 1).variadic())) {
      required--;
    }
    List<Parameter> parameters = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      parameters.add(read(written.get(i)).optional(i >= required).build());
    }
    return parameters;
  }

  private Parameter.Builder read(ParameterSummary parameter) {
    String name = parameter.name();
    Type hinted = hinted(parameter);
    Expr initialiser = parameter.defaultValue();
    Type defaultValue = initialiser == null ? null : environment.evaluate(initialiser, scope);
    boolean nullByDefault =
        defaultValue != null && defaultValue.isNull().yes() && (!builtin || hinted.isMixed());
    Type nativeType =
        nullByDefault && initialiser instanceof ConstFetch && !hinted.isMixed()
            ? Types.addNull(hinted)
            : hinted;
    Type tagged = tags.params().get(name);
    Type docType = tagged != null && builtin ? FittingTypes.within(nativeType, tagged) : tagged;
    Type type =
        Types.declared(
            nativeType,
            docType != null && nullByDefault && docType.isNull().no()
                ? Types.addNull(docType)
                : docType);
    Boolean immediate = tags.immediatelyInvoked().get(name);
    return Parameter.builder(
            name, describesAllArguments(parameter, type) ? type.getIterableValueType() : type)
        .nativeType(nativeType)
        .phpDocType(docType == null ? Types.MIXED : docType)
        .variadic(parameter.variadic())
        .passing(passing(parameter, hinted))
        .defaultValue(defaultValue)
        .outType(tags.paramOuts().get(name))
        .closureThisType(tags.closureThis().get(name))
        .immediatelyInvokedCallable(immediate == null ? Trinary.MAYBE : Trinary.of(immediate));
  }

  /** An overload leaves out the native types that the built-in declares. */
  private Type hinted(ParameterSummary parameter) {
    ParameterSummary original =
        parameter.type() == null && builtin ? source.findParameter(parameter.name()) : null;
    return NativeTypes.resolve(
        (original != null ? original : parameter).type(), scope.owner(), environment.provider());
  }

  /** An array in the tag of an untyped variadic parameter usually means the arguments together. */
  private boolean describesAllArguments(ParameterSummary parameter, Type type) {
    return parameter.variadic()
        && parameter.type() == null
        && !builtin
        && type.isArray().yes()
        && !type.isUnion()
        && !type.isList().yes();
  }

  /**
   * PHP declares a type other than {@code mixed} for a reference only where the function reads it.
   */
  private Passing passing(ParameterSummary parameter, Type hinted) {
    if (!parameter.byReference()) {
      return Passing.BY_VALUE;
    }
    boolean read =
        builtin && parameter.defaultValue() == null && !parameter.variadic() && !hinted.isMixed();
    return read ? Passing.BY_REFERENCE_READ : Passing.BY_REFERENCE;
  }
}
