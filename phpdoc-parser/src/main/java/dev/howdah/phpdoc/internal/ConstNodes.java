package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.PhpDocPrinter;
import dev.howdah.phpdoc.ast.ArrayConstNode;
import dev.howdah.phpdoc.ast.BooleanConstNode;
import dev.howdah.phpdoc.ast.ConstItemNode;
import dev.howdah.phpdoc.ast.FetchConstNode;
import dev.howdah.phpdoc.ast.FloatConstNode;
import dev.howdah.phpdoc.ast.IntegerConstNode;
import dev.howdah.phpdoc.ast.NullConstNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implementations of constant expressions. */
final class ConstNodes {
  private ConstNodes() {}

  record IntegerImpl(String text, @Nullable Long value, int start, int end)
      implements IntegerConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record FloatImpl(String text, double value, int start, int end) implements FloatConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record StringImpl(String value, Quote quote, int start, int end) implements StringConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record BooleanImpl(boolean value, int start, int end) implements BooleanConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record NullImpl(int start, int end) implements NullConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record FetchImpl(@Nullable String className, String name, int start, int end)
      implements FetchConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ArrayImpl(List<ConstItemNode> items, int start, int end) implements ArrayConstNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }
}
