package dev.howdah.scope;

import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where in the project a {@link Scope} is, and what names mean there. Only Howdah implements it.
 */
public interface ScopeLocation {
  ReflectionProvider getReflectionProvider();

  /** The file that holds the code: within a trait, the trait's file. */
  Path getFile();

  /** The syntax tree of {@link #getFile}. */
  PhpFile getSyntax();

  boolean isDeclareStrictTypes();

  /** Empty in the global namespace. */
  String getNamespace();

  /** The class: within a trait, the class that uses it. */
  @Nullable ClassReflection getClassReflection();

  @Nullable ClassReflection getTraitReflection();

  /** The enclosing function, method or property hook, also from within its closures. */
  @Nullable Invokable getFunction();

  /** The innermost function, method, hook, closure or arrow function. */
  @Nullable FunctionLike getFunctionNode();

  /** The signature of {@link #getFunctionNode} as its body sees it. */
  @Nullable Signature getFunctionSignature();

  boolean isInAnonymousFunction();

  /** Whether a surrounding closure is bound to another class. */
  boolean isInClosureBind();

  DocScope getDocScope();

  /** The class that a name means, with {@code self}, {@code static} and {@code parent} resolved. */
  String resolveName(Name name);

  /** The type of that class's instances; for {@code static}, the late-bound type. */
  Type resolveTypeByName(Name name);

  @Nullable MethodReflection findMethod(Type receiver, String name);

  @Nullable PropertyReflection findProperty(Type receiver, String name);

  /** Whether the member's visibility lets this code use it. */
  boolean canAccess(MemberReflection member);

  boolean canWrite(PropertyReflection property);
}
