package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.declaration.ParameterSummary;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.types.Conditional;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Combines the native declaration of a function or method with its tags. */
public final class SignatureReader {
  private final SourceEnvironment environment;
  private final ConstantScope scope;

  public SignatureReader(SourceEnvironment environment, ConstantScope scope) {
    this.environment = environment;
    this.scope = scope;
  }

  /**
   * Reads one signature.
   *
   * @param shape lists the parameters: the source itself, or one of a stub's overloads
   * @param tentative whether the declared return type does not bind overriding methods
   */
  Signature read(
      FunctionSummary shape, FunctionSummary source, MemberTags tags, boolean tentative) {
    List<ParameterSummary> written = shape.parameters();
    int required = written.size();
    while (required > 0
        && (written.get(required - 1).defaultValue() != null
            || written.get(required - 1).variadic())) {
      required--;
    }
    boolean builtin = source.header().site().isBuiltin();
    List<Parameter> parameters = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      ParameterSummary parameter = written.get(i);
      ParameterSummary original =
          parameter.type() == null && builtin ? source.findParameter(parameter.name()) : null;
      Type nativeType = hint(original != null ? original.type() : parameter.type());
      parameters.add(
          parameter(parameter, nativeType, tags, builtin).optional(i >= required).build());
    }
    Type nativeReturn = hint(shape.returnType() != null ? shape.returnType() : source.returnType());
    Type docReturn = tags.returnType();
    if (docReturn != null && (tags.returnInherited() || builtin)) {
      docReturn = within(nativeReturn, docReturn);
      if (docReturn != null && builtin && tags.returnInherited()) {
        // An ancestor's stub does not rule out what only this declaration names.
        docReturn = Types.declared(nativeReturn, docReturn);
      }
    }
    Type implied =
        source.returnType() == null && scope.owner() != null
            ? impliedReturnType(source.header().name())
            : null;
    return Signature.builder()
        .templates(tags.templates())
        .parameters(parameters)
        .variadic(source.usesFuncGetArgs())
        .returnType(
            builtin && docReturn != null
                ? docReturn
                : Types.declared(implied != null ? implied : nativeReturn, docReturn))
        .nativeReturnType(
            tentative ? Types.MIXED : builtin ? guaranteed(nativeReturn, docReturn) : nativeReturn)
        .phpDocReturnType(docReturn != null ? docReturn : tentative ? nativeReturn : Types.MIXED)
        .throwType(tags.throwsType())
        .pure(tags.pure())
        .mustUseResult(Trinary.of(source.header().findAttribute("NoDiscard") != null))
        .acceptsNamedArguments(tags.namedArguments())
        .assertions(tags.assertions())
        .build();
  }

  /**
   * What one of PHP's functions is known to return is as certain as a native type, unless it is an
   * array or depends on the arguments.
   */
  private Type guaranteed(Type nativeReturn, @Nullable Type known) {
    return scope.owner() == null
            && known != null
            && !known.hasUnresolvedParts()
            && known.isArray().no()
        ? known
        : nativeReturn;
  }

  private Parameter.Builder parameter(
      ParameterSummary parameter, Type hinted, MemberTags tags, boolean builtin) {
    Expr initialiser = parameter.defaultValue();
    Type defaultValue = initialiser == null ? null : environment.evaluate(initialiser, scope);
    boolean nullByDefault =
        defaultValue != null && defaultValue.isNull().yes() && (!builtin || hinted.isMixed());
    boolean writtenNull = nullByDefault && initialiser instanceof ConstFetch;
    Type nativeType = writtenNull && !hinted.isMixed() ? Types.addNull(hinted) : hinted;
    String name = parameter.name();
    Type docType = tags.params().get(name);
    if (docType != null && builtin) {
      docType = within(nativeType, docType);
    }
    Type type =
        Types.declared(
            nativeType,
            docType != null && nullByDefault && docType.isNull().no()
                ? Types.addNull(docType)
                : docType);
    if (parameter.variadic()
        && parameter.type() == null
        && !builtin
        && type.isArray().yes()
        && !type.isUnion()
        && !type.isList().yes()) {
      // Such a tag usually describes all the arguments together.
      type = type.getIterableValueType();
    }
    Boolean immediate = tags.immediatelyInvoked().get(name);
    return Parameter.builder(name, type)
        .nativeType(nativeType)
        .phpDocType(docType == null ? Types.MIXED : docType)
        .variadic(parameter.variadic())
        .passing(passing(parameter, hinted, builtin))
        .defaultValue(defaultValue)
        .outType(tags.paramOuts().get(name))
        .closureThisType(tags.closureThis().get(name))
        .immediatelyInvokedCallable(immediate == null ? Trinary.MAYBE : Trinary.of(immediate));
  }

  /**
   * PHP declares a type other than {@code mixed} for a reference only where the function reads it.
   */
  private static Passing passing(ParameterSummary parameter, Type hinted, boolean builtin) {
    if (!parameter.byReference()) {
      return Passing.BY_VALUE;
    }
    boolean read =
        builtin && parameter.defaultValue() == null && !parameter.variadic() && !hinted.isMixed();
    return read ? Passing.BY_REFERENCE_READ : Passing.BY_REFERENCE;
  }

  /**
   * The part of a type that was written for another declaration, or another PHP version, which fits
   * this one.
   */
  private static @Nullable Type within(Type nativeType, Type docType) {
    if (nativeType.isMixed() || fits(nativeType, docType)) {
      return docType;
    }
    Conditional conditional = docType.asConditional();
    if (conditional != null) {
      return restrict(nativeType, conditional);
    }
    if (docType.asTemplate() != null) {
      return null;
    }
    List<Type> kept = new ArrayList<>(docType.unionMembers());
    kept.removeIf(member -> !fits(nativeType, member));
    if (kept.isEmpty()) {
      return null;
    }
    return docType.isBenevolent() ? Types.benevolent(Types.union(kept)) : Types.union(kept);
  }

  private static Type branch(Type nativeType, Type written) {
    Type fitting = within(nativeType, written);
    Type type = fitting != null ? fitting : Types.intersect(nativeType, written);
    return type.isNever() && !written.isNever() ? nativeType : type;
  }

  private static Type restrict(Type nativeType, Conditional conditional) {
    String parameter = conditional.parameterName();
    Type ifTrue = branch(nativeType, conditional.ifTrue());
    Type ifFalse = branch(nativeType, conditional.ifFalse());
    return parameter != null
        ? Types.conditionalForParameter(
            parameter, conditional.target(), ifTrue, ifFalse, conditional.isNegated())
        : Types.conditional(
            conditional.subject(), conditional.target(), ifTrue, ifFalse, conditional.isNegated());
  }

  private static boolean fits(Type nativeType, Type docType) {
    return nativeType.isSuperTypeOf(docType).yes()
        || (docType.hasUnresolvedParts()
            && nativeType.isSuperTypeOf(docType.templatesToBounds()).yes());
  }

  private Type hint(@Nullable TypeHint hint) {
    return NativeTypes.resolve(hint, scope.owner(), environment.provider());
  }

  private static @Nullable Type impliedReturnType(String method) {
    return !method.startsWith("__")
        ? null
        : switch (Ascii.toLower(method)) {
          case "__construct",
              "__destruct",
              "__unset",
              "__wakeup",
              "__clone",
              "__set",
              "__unserialize" ->
              Types.VOID;
          case "__serialize" -> Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED);
          case "__debuginfo" ->
              Types.addNull(Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED));
          case "__tostring" -> Types.STRING;
          case "__isset" -> Types.BOOL;
          case "__sleep" -> Types.array(Types.INT, Types.STRING);
          case "__set_state" -> Types.OBJECT;
          default -> null;
        };
  }

  /** A call that returns nothing, or only its receiver, is made for its effects. */
  public static Trinary sideEffects(Signature signature, boolean constructor) {
    Type returned = signature.returnType();
    if (!constructor && returned.isVoid().yes()) {
      return Trinary.YES;
    }
    if (!signature.isPure().maybe()) {
      return signature.isPure().negate();
    }
    return returned.isThis() || returned.isNever() ? Trinary.YES : Trinary.MAYBE;
  }
}
