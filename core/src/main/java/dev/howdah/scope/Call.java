package dev.howdah.scope;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * A call of any kind, resolved. Its arguments are in the order of the parameters, so a named
 * argument is found at its parameter's index. Only Howdah implements it.
 */
public interface Call {
  CallLike node();

  /** The scope in which the call happens. */
  Scope scope();

  /** The function, method or constructor; null for a closure or another callable value. */
  @Nullable Invokable callee();

  /** The callee's name in lower case; empty when there is none. */
  String name();

  /** The object or class that a method is called on. */
  @Nullable Type receiverType();

  /** The chosen variant as it is declared. */
  Signature declaredSignature();

  /** The chosen variant with its templates and conditional types resolved for these arguments. */
  Signature signature();

  /** What the callee's templates were inferred to be; one that nothing binds is absent. */
  TemplateMap inferredTemplates();

  /** One more than the highest index that has an argument. */
  int argumentCount();

  boolean hasUnpackedArgument();

  /** The argument for the parameter at this index, or null when it is left out. */
  @Nullable Arg argument(int index);

  /** The type of that argument, or null when it is left out. An unpacked one is the whole array. */
  @Nullable Type argumentType(int index);

  /** The type of that argument, or {@code fallback} when it is left out. */
  default Type argumentType(int index, Type fallback) {
    Type type = argumentType(index);
    return type == null ? fallback : type;
  }

  /** The parameter of {@link #signature} that takes the argument, or null when none does. */
  @Nullable Parameter parameterOf(Arg argument);
}
