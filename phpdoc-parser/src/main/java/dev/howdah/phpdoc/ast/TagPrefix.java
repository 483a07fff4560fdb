package dev.howdah.phpdoc.ast;

/** The tool that a tag addresses, as in {@code @psalm-param}. Later versions may add constants. */
public enum TagPrefix {
  PLAIN,
  PHAN,
  PSALM,
  PHPSTAN
}
