package dev.howdah.reflection.internal.doc;

import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Signature;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The PHPDoc types that are a single word. */
final class KeywordTypes {
  private KeywordTypes() {}

  /** A word that always has this meaning; null for any other. */
  static @Nullable Type reserved(String word, ReflectionProvider provider) {
    return switch (word) {
      case "int" -> Types.INT;
      case "positive-int" -> Types.POSITIVE_INT;
      case "negative-int" -> Types.intRange(Long.MIN_VALUE, -1);
      case "non-positive-int" -> Types.intRange(Long.MIN_VALUE, 0);
      case "non-negative-int" -> Types.NON_NEGATIVE_INT;
      case "non-zero-int" -> Types.union(Types.intRange(Long.MIN_VALUE, -1), Types.POSITIVE_INT);
      case "float" -> Types.FLOAT;
      case "bool" -> Types.BOOL;
      case "true" -> Types.TRUE;
      case "false" -> Types.FALSE;
      case "null" -> Types.NULL;
      case "void" -> Types.VOID;
      case "mixed" -> Types.EXPLICIT_MIXED;
      case "non-empty-mixed" -> Types.remove(Types.EXPLICIT_MIXED, Types.FALSY);
      case "never-return", "never-returns", "no-return" -> Types.NON_ACCEPTING_NEVER;
      case "array-key" -> Types.ARRAY_KEY;
      case "empty-scalar" -> Types.intersect(Types.SCALAR, Types.FALSY);
      case "non-empty-scalar" -> Types.remove(Types.SCALAR, Types.FALSY);
      case "array", "associative-array" -> Types.ARRAY;
      case "non-empty-array" -> Types.nonEmpty(Types.ARRAY);
      case "list" -> Types.list(Types.MIXED);
      case "non-empty-list" -> Types.nonEmpty(Types.list(Types.MIXED));
      case "iterable" -> Types.ITERABLE;
      case "object" -> Types.OBJECT;
      case "open-resource", "closed-resource" -> Types.RESOURCE;
      case "callable" -> Types.CALLABLE;
      case "callable-object" -> Types.intersect(Types.OBJECT, Types.CALLABLE);
      case "callable-array" -> Types.intersect(Types.ARRAY, Types.CALLABLE);
      case "pure-callable" -> Types.callable(anyPureSignature());
      case "pure-closure" -> Types.closure(anyPureSignature(), provider);
      case "enum-string" -> Types.classString(provider.objectType("UnitEnum"));
      default -> string(word);
    };
  }

  private static @Nullable Type string(String word) {
    return switch (word) {
      case "string" -> Types.STRING;
      case "class-string", "interface-string", "trait-string" -> Types.CLASS_STRING;
      case "callable-string" -> Types.intersect(Types.STRING, Types.CALLABLE);
      case "numeric-string" -> Types.NUMERIC_STRING;
      case "__stringandstringable" -> Types.STRING_OR_STRINGABLE;
      case "literal-string" -> Types.LITERAL_STRING;
      case "lowercase-string" -> Types.LOWERCASE_STRING;
      case "uppercase-string" -> Types.UPPERCASE_STRING;
      case "non-empty-string" -> Types.NON_EMPTY_STRING;
      case "non-falsy-string", "truthy-string" -> Types.NON_FALSY_STRING;
      case "non-empty-literal-string" ->
          Types.intersect(Types.NON_EMPTY_STRING, Types.LITERAL_STRING);
      case "non-empty-lowercase-string" ->
          Types.intersect(Types.NON_EMPTY_STRING, Types.LOWERCASE_STRING);
      case "non-empty-uppercase-string" ->
          Types.intersect(Types.NON_EMPTY_STRING, Types.UPPERCASE_STRING);
      default -> null;
    };
  }

  /** A word that has this meaning unless it names a class; null for any other. */
  static @Nullable Type pseudo(String word) {
    return switch (word) {
      case "integer" -> Types.INT;
      case "boolean" -> Types.BOOL;
      case "double" -> Types.FLOAT;
      case "scalar" -> Types.SCALAR;
      case "number" -> Types.NUMBER;
      case "numeric" -> Types.union(Types.NUMBER, Types.NUMERIC_STRING);
      case "resource" -> Types.RESOURCE;
      case "never", "noreturn" -> Types.NON_ACCEPTING_NEVER;
      case "empty" -> Types.FALSY;
      default -> null;
    };
  }

  private static Signature anyPureSignature() {
    return Signature.UNKNOWN.toBuilder().pure(Trinary.YES).build();
  }
}
