package dev.howdah.internal.query;

import dev.howdah.CodeSymbol;
import dev.howdah.SourceLocation;
import dev.howdah.php.ast.Node;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A declaration or variable, put into the words that an editor shows. */
record DescribedSymbol(
    CodeSymbol.Kind kind,
    String name,
    Optional<String> owner,
    Type type,
    String signature,
    Optional<String> documentation,
    Optional<SourceLocation> declaration,
    boolean isStatic,
    boolean isDeprecated)
    implements CodeSymbol {
  static CodeSymbol variable(FileView view, String name, Type type, List<Node> path) {
    Optional<SourceLocation> first =
        VariableUses.of(name, path).stream()
            .findFirst()
            .map(use -> view.locate(use.start(), use.end()));
    return new DescribedSymbol(
        CodeSymbol.Kind.VARIABLE,
        name,
        Optional.empty(),
        type,
        type.describe(Verbosity.PRECISE) + " $" + name,
        Optional.empty(),
        first,
        false,
        false);
  }

  static CodeSymbol of(Declared declared, DeclarationFinder declarations) {
    MemberReflection member = declared instanceof MemberReflection found ? found : null;
    return new DescribedSymbol(
        kindOf(declared),
        declared instanceof ClassReflection owner ? owner.displayName() : declared.name(),
        member == null ? Optional.empty() : Optional.of(member.declaringClass().displayName()),
        typeOf(declared),
        (member == null ? "" : modifiers(member)) + signatureOf(declared),
        documentationOf(declared),
        Optional.ofNullable(declarations.find(declared)),
        member != null && member.isStatic(),
        declared.isDeprecated());
  }

  static CodeSymbol.Kind kindOf(Declared declared) {
    if (declared instanceof ClassReflection owner) {
      return CodeSymbol.Kind.valueOf(owner.kind().name());
    } else if (declared instanceof Invokable) {
      return declared instanceof MethodReflection
          ? CodeSymbol.Kind.METHOD
          : CodeSymbol.Kind.FUNCTION;
    } else if (declared instanceof ClassConstantReflection constant) {
      return constant.isEnumCase() ? CodeSymbol.Kind.ENUM_CASE : CodeSymbol.Kind.CLASS_CONSTANT;
    }
    return declared instanceof PropertyReflection
        ? CodeSymbol.Kind.PROPERTY
        : CodeSymbol.Kind.CONSTANT;
  }

  static Type typeOf(Declared declared) {
    if (declared instanceof ClassReflection owner) {
      return owner.type();
    } else if (declared instanceof Invokable invokable) {
      return invokable.signature().returnType();
    } else if (declared instanceof ClassConstantReflection constant) {
      return constant.declaredType();
    } else if (declared instanceof PropertyReflection property) {
      return property.isReadable() ? property.readableType() : property.writableType();
    }
    return ((ConstantReflection) declared).type();
  }

  private static String modifiers(MemberReflection member) {
    if (member instanceof ClassConstantReflection constant && constant.isEnumCase()) {
      return "";
    }
    boolean saysStatic = member.isStatic() && !(member instanceof ClassConstantReflection);
    return Ascii.toLower(member.visibility().name()) + (saysStatic ? " static " : " ");
  }

  private static String signatureOf(Declared declared) {
    if (declared instanceof ClassReflection owner) {
      return owner.kind().keyword() + " " + owner.displayName();
    }
    String type = typeOf(declared).describe(Verbosity.PRECISE);
    if (declared instanceof Invokable invokable) {
      StringJoiner parameters = new StringJoiner(", ", "(", "): ");
      invokable.signature().parameters().forEach(parameter -> parameters.add(describe(parameter)));
      return "function " + declared.name() + parameters + type;
    }
    return switch (kindOf(declared)) {
      case PROPERTY -> type + " $" + declared.name();
      case ENUM_CASE -> "case " + declared.name();
      default -> "const " + declared.name() + ": " + type;
    };
  }

  private static String describe(Parameter parameter) {
    Type value = parameter.defaultValue();
    boolean hasDefault = parameter.isOptional() && !parameter.isVariadic();
    return parameter.type().describe(Verbosity.PRECISE)
        + (parameter.isByReference() ? " &" : " ")
        + (parameter.isVariadic() ? "...$" : "$")
        + parameter.name()
        + (hasDefault ? " = " + (value == null ? "..." : value.describe(Verbosity.PRECISE)) : "");
  }

  private static Optional<String> documentationOf(Declared declared) {
    String text = declared.doc().syntax().description().strip();
    if (declared instanceof MethodReflection method
        && (text.isEmpty() || Ascii.equalsLower(text, "{@inheritdoc}"))) {
      text = method.prototype().doc().syntax().description().strip();
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  @Override
  public String toString() {
    return signature;
  }
}
