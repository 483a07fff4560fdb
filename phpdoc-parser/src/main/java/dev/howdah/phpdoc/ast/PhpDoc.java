package dev.howdah.phpdoc.ast;

import java.util.List;

/** A parsed docblock. The typed accessors return the tags of every prefix, in source order. */
public interface PhpDoc extends DocNode {
  /** The text outside the tags, with lines joined by {@code \n}; empty when there is none. */
  String description();

  List<DocTag> tags();

  /** The tags of one kind. */
  <T extends DocTag> List<T> tags(Class<T> kind);

  /** The tags written with exactly this name, such as {@code @phpstan-pure}, valid or not. */
  List<DocTag> tagsNamed(String name);

  /** Whether a tag is written with exactly this name, such as {@code @internal}. */
  default boolean hasTag(String name) {
    return !tagsNamed(name).isEmpty();
  }

  default List<ParamTag> paramTags() {
    return tags(ParamTag.class);
  }

  default List<TypelessParamTag> typelessParamTags() {
    return tags(TypelessParamTag.class);
  }

  default List<ParamOutTag> paramOutTags() {
    return tags(ParamOutTag.class);
  }

  default List<ParamClosureThisTag> paramClosureThisTags() {
    return tags(ParamClosureThisTag.class);
  }

  default List<ParamImmediatelyInvokedCallableTag> paramImmediatelyInvokedCallableTags() {
    return tags(ParamImmediatelyInvokedCallableTag.class);
  }

  default List<ParamLaterInvokedCallableTag> paramLaterInvokedCallableTags() {
    return tags(ParamLaterInvokedCallableTag.class);
  }

  default List<PureUnlessCallableIsImpureTag> pureUnlessCallableIsImpureTags() {
    return tags(PureUnlessCallableIsImpureTag.class);
  }

  default List<ReturnTag> returnTags() {
    return tags(ReturnTag.class);
  }

  default List<VarTag> varTags() {
    return tags(VarTag.class);
  }

  default List<ThrowsTag> throwsTags() {
    return tags(ThrowsTag.class);
  }

  default List<TemplateTag> templateTags() {
    return tags(TemplateTag.class);
  }

  default List<ExtendsTag> extendsTags() {
    return tags(ExtendsTag.class);
  }

  default List<ImplementsTag> implementsTags() {
    return tags(ImplementsTag.class);
  }

  default List<UsesTag> usesTags() {
    return tags(UsesTag.class);
  }

  default List<PropertyTag> propertyTags() {
    return tags(PropertyTag.class);
  }

  default List<MethodTag> methodTags() {
    return tags(MethodTag.class);
  }

  default List<MixinTag> mixinTags() {
    return tags(MixinTag.class);
  }

  default List<AssertTag> assertTags() {
    return tags(AssertTag.class);
  }

  default List<SelfOutTag> selfOutTags() {
    return tags(SelfOutTag.class);
  }

  default List<TypeAliasTag> typeAliasTags() {
    return tags(TypeAliasTag.class);
  }

  default List<TypeAliasImportTag> typeAliasImportTags() {
    return tags(TypeAliasImportTag.class);
  }

  default List<RequireExtendsTag> requireExtendsTags() {
    return tags(RequireExtendsTag.class);
  }

  default List<RequireImplementsTag> requireImplementsTags() {
    return tags(RequireImplementsTag.class);
  }

  default List<SealedTag> sealedTags() {
    return tags(SealedTag.class);
  }

  default List<DeprecatedTag> deprecatedTags() {
    return tags(DeprecatedTag.class);
  }

  default List<GenericTag> genericTags() {
    return tags(GenericTag.class);
  }

  default List<InvalidTag> invalidTags() {
    return tags(InvalidTag.class);
  }
}
