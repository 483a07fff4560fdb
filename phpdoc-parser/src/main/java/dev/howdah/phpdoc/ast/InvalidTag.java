package dev.howdah.phpdoc.ast;

/** A malformed tag. It has no effect on the tags around it. */
public interface InvalidTag extends DocTag {

  /** The raw text after the name of the tag. */
  String value();

  DocSyntaxError error();
}
