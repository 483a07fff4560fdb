package dev.howdah.reflection.internal;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.FunctionReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * What the flow engine needs beyond the public look-ups: the reflection of the very node that it is
 * in, which differs from the look-up by name when a symbol is declared twice.
 */
public interface AnalysisReflection extends ReflectionProvider {
  /** The class, named or anonymous, that this node declares. */
  ClassReflection declaredClass(SourceUnit unit, ClassDecl node);

  FunctionReflection declaredFunction(SourceUnit unit, FunctionDecl node);

  /**
   * The method that this node declares, as a member of {@code owner}, even if the owner overrides
   * it or declares the name twice.
   *
   * @param trait the trait that holds the node, as {@code owner} uses it; null for its own method
   */
  MethodReflection declaredMethod(
      ClassReflection owner, @Nullable ClassReflection trait, MethodDecl node);

  /** The property that a class or trait declares under this name, as a member of {@code owner}. */
  @Nullable PropertyReflection declaredProperty(
      ClassReflection owner, @Nullable ClassReflection trait, String name);

  /** What docblocks in a trait's body can refer to when {@code owner} uses it. */
  DocScope traitDocScope(ClassReflection owner, ClassReflection trait);

  /** The scope of docblocks outside any class or function. */
  DocScope fileDocScope();

  /** The type of a constant expression, such as a default value, within {@code owner}. */
  Type constantExpressionType(Expr expression, SourceUnit unit, @Nullable ClassReflection owner);

  /** The type of {@code Foo::BAR} where it is read, general if it is listed as dynamic. */
  Type classConstantType(ClassConstantReflection constant);

  /** The file that declares a class; null for a built-in. */
  @Nullable SourceUnit unitOf(ClassReflection declaration);
}
