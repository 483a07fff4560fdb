package dev.howdah.reflection.internal.source;

import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.internal.declaration.FunctionSummary;
import dev.howdah.reflection.internal.doc.MemberTags;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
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
    Type nativeReturn = hint(shape.returnType() != null ? shape.returnType() : source.returnType());
    Signature.Builder signature =
        Signature.builder()
            .templates(tags.templates())
            .parameters(
                new ParameterReader(environment, scope, source, tags).read(shape.parameters()))
            .variadic(source.usesFuncGetArgs())
            .throwType(tags.throwsType())
            .pure(tags.pure())
            .mustUseResult(Trinary.of(source.header().findAttribute("NoDiscard") != null))
            .acceptsNamedArguments(tags.namedArguments())
            .assertions(tags.assertions());
    boolean builtin = source.header().site().isBuiltin();
    Type documented =
        builtin ? stubbedReturn(nativeReturn, tags) : documentedReturn(nativeReturn, tags);
    Type implied =
        source.returnType() == null && scope.owner() != null
            ? impliedReturnType(source.header().name())
            : null;
    // A stub is trusted even where it leaves out what PHP declares, such as a false that never
    // comes.
    signature.returnType(
        builtin && documented != null
            ? documented
            : Types.declared(implied != null ? implied : nativeReturn, documented));
    if (tentative) {
      return signature.phpDocReturnType(documented != null ? documented : nativeReturn).build();
    }
    return signature
        .nativeReturnType(builtin ? guaranteed(nativeReturn, documented) : nativeReturn)
        .phpDocReturnType(documented != null ? documented : Types.MIXED)
        .build();
  }

  private static @Nullable Type documentedReturn(Type nativeReturn, MemberTags tags) {
    Type written = tags.returnType();
    return written != null && tags.returnInherited()
        ? FittingTypes.within(nativeReturn, written)
        : written;
  }

  /**
   * One stub serves all PHP versions. That of an ancestor does not rule out what only this
   * declaration names.
   */
  private static @Nullable Type stubbedReturn(Type nativeReturn, MemberTags tags) {
    Type written = tags.returnType();
    Type fitting = written == null ? null : FittingTypes.within(nativeReturn, written);
    return fitting != null && tags.returnInherited()
        ? Types.declared(nativeReturn, fitting)
        : fitting;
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
