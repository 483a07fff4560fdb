package dev.howdah.phpdoc.ast;

import java.util.List;

/** An array literal, which can be the default value of a method parameter. */
public interface ArrayConstNode extends ConstNode {

  List<ConstItemNode> items();
}
