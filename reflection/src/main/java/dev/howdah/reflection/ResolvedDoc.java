package dev.howdah.reflection;

import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.types.Assertion;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a docblock: its tags with resolved types. Where a tag stands with several
 * prefixes, {@code @phpstan-} wins over {@code @psalm-}, and that over none. Maps keep source
 * order, and their parameter and variable names have no {@code $}. Only Howdah implements it.
 */
public interface ResolvedDoc {
  /** The syntax tree of the docblock itself. */
  PhpDoc syntax();

  /** Resolves any type node of {@link #syntax} as the tags were resolved. */
  Type resolve(TypeNode node);

  /** The {@code @var} tags by variable; the key of one without a variable is empty. */
  Map<String, Type> varTypes();

  Map<String, Type> paramTypes();

  /** The {@code @param-out} tags. */
  Map<String, Type> paramOutTypes();

  /** The {@code @param-closure-this} tags. */
  Map<String, Type> paramClosureThisTypes();

  /** True for an immediately invoked callable parameter, false for one invoked later. */
  Map<String, Boolean> immediatelyInvokedCallables();

  /** Null without the tag, like the two that follow. */
  @Nullable Type returnType();

  /** The union of the {@code @throws} tags. */
  @Nullable Type throwsType();

  @Nullable Type selfOutType();

  List<Template> templates();

  List<Type> extendsTypes();

  List<Type> implementsTypes();

  /** The {@code @use} tags, which give the arguments of generic traits. */
  List<Type> usesTypes();

  List<Type> mixinTypes();

  List<Type> requireExtendsTypes();

  List<Type> requireImplementsTypes();

  /** The {@code @phpstan-sealed} tags, each a union of the allowed subtypes. */
  List<Type> sealedTypes();

  List<Assertion> assertions();

  /** The types of {@code @property} and {@code @property-read}. */
  Map<String, Type> readablePropertyTypes();

  /** The types of {@code @property} and {@code @property-write}. */
  Map<String, Type> writablePropertyTypes();

  /** The signatures of the {@code @method} tags. */
  Map<String, Signature> methodSignatures();

  /** The aliases that it defines with {@code @phpstan-type}; the error type for a circular one. */
  Map<String, Type> typeAliases();

  /** Yes for {@code @phpstan-pure}, no for {@code @phpstan-impure}, and otherwise maybe. */
  Trinary isPure();

  /** Whether {@code @final} stands here; this and the flags that follow are not inherited. */
  boolean isFinal();

  boolean isReadOnly();

  boolean isImmutable();

  boolean hasConsistentConstructor();
}
