package dev.howdah.phpdoc.ast;

/** A floating-point literal. */
public interface FloatConstNode extends ConstNode {

  /** The literal as written, without digit separators. */
  String text();

  double value();
}
