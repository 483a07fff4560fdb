package dev.howdah.phpdoc.ast;

/** {@code @template T of Bound}. */
public interface TemplateTag extends DocTag {

  TemplateParameterNode template();

  /** The variance that the name of the tag declares. */
  DocVariance variance();
}
