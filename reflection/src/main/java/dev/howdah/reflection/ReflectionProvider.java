package dev.howdah.reflection;

import dev.howdah.php.ast.DocComment;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.types.Symbols;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of one project, PHP's built-ins included. Safe for many threads. Every look-up is
 * recorded, the failed ones too, so that a change re-analyses only what depended on it. Only Howdah
 * implements it.
 */
public interface ReflectionProvider extends Symbols {
  /** The PHP version whose built-ins are known, such as 80400. */
  int phpVersion();

  /**
   * The class, interface, trait or enum with this fully qualified name, in any case. Like the
   * look-ups that follow, it gives null when there is none.
   */
  @Nullable ClassReflection findClass(String name);

  @Nullable FunctionReflection findFunction(String name);

  /** The function that a name in source means, falling back to the global namespace as PHP does. */
  @Nullable FunctionReflection findFunction(Name name);

  /** A global constant, of whose name only the namespace ignores case. */
  @Nullable ConstantReflection findConstant(String name);

  /** The constant that a name in source means, falling back to the global namespace as PHP does. */
  @Nullable ConstantReflection findConstant(Name name);

  /** The type of the instances of a class, known or not. */
  Type objectType(String className);

  /** The known classes of an object type, with their type arguments. */
  List<ClassReflection> classesOf(Type type);

  /**
   * The method as it is when called on {@code receiver}: with the receiver's type arguments and
   * {@code static} filled in. For a union it combines the members that have the method.
   *
   * @param caller the class whose code asks, since its private members take precedence
   * @return null when no part of the type is known to have it
   */
  @Nullable MethodReflection findMethod(
      Type receiver, String name, @Nullable ClassReflection caller);

  /** The instance or static property, resolved as in {@link #findMethod}. */
  @Nullable PropertyReflection findProperty(
      Type receiver, String name, @Nullable ClassReflection caller);

  /** The constant or enum case of an object type, resolved as in {@link #findMethod}. */
  @Nullable ClassConstantReflection findClassConstant(Type receiver, String name);

  /**
   * The type that a native type declaration means within {@code owner}; outside a class, {@code
   * self} and its kin are the error type.
   */
  Type resolveTypeHint(TypeHint hint, @Nullable ClassReflection owner);

  /** The meaning of one docblock that stands within {@code scope}, with nothing inherited. */
  ResolvedDoc resolveDoc(DocComment comment, DocScope scope);

  /**
   * The type that PHPDoc type text means, with names taken as fully qualified.
   *
   * @throws IllegalArgumentException when the text is not a type
   */
  Type parseType(String text);
}
