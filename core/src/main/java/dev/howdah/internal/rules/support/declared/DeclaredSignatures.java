package dev.howdah.internal.rules.support.declared;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signature of a function or method as the rules about its declaration see it. */
public final class DeclaredSignatures {
  private DeclaredSignatures() {}

  public static Signature of(InFunction declaration) {
    Invokable reflection = declaration.reflection();
    return reflection == null ? declaration.signature() : reflection.signature();
  }

  /** The return type, with what PHP demands of a magic method in place of a vaguer one. */
  public static Type returnType(Invokable function) {
    Signature signature = function.signature();
    Type demanded = function instanceof MethodReflection ? magicReturnType(function.name()) : null;
    if (demanded == null) {
      return signature.returnType();
    }
    Type documented = signature.phpDocReturnType();
    Type written = signature.nativeReturnType();
    Type known =
        isOmitted(written) || (written.isArray().yes() && demanded.isArray().yes())
            ? demanded
            : written;
    return isOmitted(documented) ? known : Types.declared(known, documented);
  }

  /** The native return type, or the one that PHP demands of a magic method. */
  public static Type nativeReturnType(MethodReflection method) {
    Type written = method.signature().nativeReturnType();
    Type demanded = isOmitted(written) ? magicReturnType(method.name()) : null;
    return demanded != null ? demanded : written;
  }

  private static @Nullable Type magicReturnType(String method) {
    if (!method.startsWith("__")) {
      return null;
    }
    return switch (Ascii.toLower(method)) {
      case "__construct",
          "__destruct",
          "__set",
          "__unset",
          "__wakeup",
          "__clone",
          "__unserialize" ->
          Types.VOID;
      case "__tostring" -> Types.STRING;
      case "__isset" -> Types.BOOL;
      case "__sleep" -> Types.array(Types.INT, Types.STRING);
      case "__serialize" -> Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED);
      case "__debuginfo" -> Types.addNull(Types.array(Types.EXPLICIT_MIXED, Types.EXPLICIT_MIXED));
      default -> null;
    };
  }

  /** Whether the type is the {@code mixed} that stands in where none is written. */
  public static boolean isOmitted(Type type) {
    return type.isMixed()
        && !type.isExplicitMixed()
        && !type.isError()
        && type.asTemplate() == null;
  }

  /**
   * The type as it is declared, without the null of a default value or a caller's reading of a
   * variadic tag.
   */
  public static Type writtenType(Parameter parameter) {
    Type documented = parameter.phpDocType();
    return isOmitted(documented)
        ? parameter.type()
        : Types.declared(parameter.nativeType(), documented);
  }

  /** The index of the parameter with this name, or -1. */
  public static int indexOf(List<Parameter> parameters, String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** The node of the parameter at this index, which a hook may leave out. */
  public static Node parameterNode(InFunction declaration, int index) {
    List<Param> params = declaration.function().params();
    return index < params.size() ? params.get(index) : Naming.nameOf(declaration.node());
  }
}
