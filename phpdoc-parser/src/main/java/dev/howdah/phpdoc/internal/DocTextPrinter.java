package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.AssertTag;
import dev.howdah.phpdoc.ast.DocNode;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.ExtendsTag;
import dev.howdah.phpdoc.ast.GenericTag;
import dev.howdah.phpdoc.ast.ImplementsTag;
import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.phpdoc.ast.MixinTag;
import dev.howdah.phpdoc.ast.ParamClosureThisTag;
import dev.howdah.phpdoc.ast.ParamImmediatelyInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamLaterInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamOutTag;
import dev.howdah.phpdoc.ast.ParamTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.PropertyTag;
import dev.howdah.phpdoc.ast.PureUnlessCallableIsImpureTag;
import dev.howdah.phpdoc.ast.RequireExtendsTag;
import dev.howdah.phpdoc.ast.RequireImplementsTag;
import dev.howdah.phpdoc.ast.ReturnTag;
import dev.howdah.phpdoc.ast.SealedTag;
import dev.howdah.phpdoc.ast.SelfOutTag;
import dev.howdah.phpdoc.ast.TemplateTag;
import dev.howdah.phpdoc.ast.ThrowsTag;
import dev.howdah.phpdoc.ast.TypeAliasImportTag;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.TypelessParamTag;
import dev.howdah.phpdoc.ast.UsesTag;
import dev.howdah.phpdoc.ast.VarTag;
import org.jspecify.annotations.Nullable;

/** Prints docblocks and tags. */
public final class DocTextPrinter {
  private final TypeTextPrinter types = new TypeTextPrinter();

  public String print(DocNode node) {
    if (node instanceof PhpDoc doc) {
      return docblock(doc);
    }
    return node instanceof DocTag tag ? tag(tag) : types.print(node);
  }

  private String docblock(PhpDoc doc) {
    StringBuilder out = new StringBuilder("/**\n");
    if (!doc.description().isEmpty()) {
      appendLines(doc.description() + (doc.tags().isEmpty() ? "" : "\n"), out);
    }
    for (DocTag tag : doc.tags()) {
      appendLines(tag(tag), out);
    }
    return out.append(" */").toString();
  }

  private static void appendLines(String text, StringBuilder out) {
    for (String line : text.split("\n", -1)) {
      out.append(line.isEmpty() ? " *" : " * ").append(line).append('\n');
    }
  }

  private String tag(DocTag tag) {
    boolean annotation = tag instanceof GenericTag && tag.description().startsWith("(");
    return annotation
        ? tag.name() + tag.description()
        : spaced(spaced(tag.name(), value(tag)), tag.description());
  }

  private static String spaced(String left, String right) {
    return right.isEmpty() ? left : left + " " + right;
  }

  /** What stands between the name and the description. */
  private String value(DocTag tag) {
    if (tag instanceof ParamTag t) {
      return spaced(
          print(t.type()),
          TypeTextPrinter.variable(t.isByReference(), t.isVariadic(), t.parameterName()));
    }
    if (tag instanceof TypelessParamTag t) {
      return TypeTextPrinter.variable(t.isByReference(), t.isVariadic(), t.parameterName());
    }
    if (tag instanceof ParamOutTag t) {
      return typed(t.type(), t.parameterName());
    }
    if (tag instanceof ParamClosureThisTag t) {
      return typed(t.type(), t.parameterName());
    }
    if (tag instanceof VarTag t) {
      return typed(t.type(), t.variableName());
    }
    if (tag instanceof PropertyTag t) {
      return typed(t.type(), t.propertyName());
    }
    if (tag instanceof ParamImmediatelyInvokedCallableTag t) {
      return "$" + t.parameterName();
    }
    if (tag instanceof ParamLaterInvokedCallableTag t) {
      return "$" + t.parameterName();
    }
    if (tag instanceof PureUnlessCallableIsImpureTag t) {
      return "$" + t.parameterName();
    }
    if (tag instanceof MethodTag t) {
      return method(t);
    }
    if (tag instanceof AssertTag t) {
      return assertion(t);
    }
    if (tag instanceof TypeAliasTag t) {
      return spaced(t.alias(), print(t.type()));
    }
    if (tag instanceof TypeAliasImportTag t) {
      return t.importedAlias()
          + " from "
          + t.importedFrom().name()
          + (t.importedAs() == null ? "" : " as " + t.importedAs());
    }
    return tag instanceof InvalidTag t ? t.value() : types.optional("", soleNode(tag), "");
  }

  private static @Nullable DocNode soleNode(DocTag tag) {
    if (tag instanceof ReturnTag t) {
      return t.type();
    }
    if (tag instanceof ThrowsTag t) {
      return t.type();
    }
    if (tag instanceof ExtendsTag t) {
      return t.type();
    }
    if (tag instanceof ImplementsTag t) {
      return t.type();
    }
    if (tag instanceof UsesTag t) {
      return t.type();
    }
    if (tag instanceof MixinTag t) {
      return t.type();
    }
    if (tag instanceof SelfOutTag t) {
      return t.type();
    }
    if (tag instanceof RequireExtendsTag t) {
      return t.type();
    }
    if (tag instanceof RequireImplementsTag t) {
      return t.type();
    }
    if (tag instanceof SealedTag t) {
      return t.type();
    }
    return tag instanceof TemplateTag t ? t.template() : null;
  }

  private String typed(TypeNode type, @Nullable String variable) {
    return variable == null ? print(type) : print(type) + " $" + variable;
  }

  private String method(MethodTag tag) {
    return (tag.isStatic() ? "static " : "")
        + types.optional("", tag.returnType(), " ")
        + tag.methodName()
        + types.signature(tag.templates(), tag.parameters());
  }

  private String assertion(AssertTag tag) {
    return (tag.isNegated() ? "!" : "")
        + (tag.isEquality() ? "=" : "")
        + typed(tag.type(), tag.parameterName())
        + (tag.propertyName() == null ? "" : "->" + tag.propertyName())
        + (tag.methodName() == null ? "" : "->" + tag.methodName() + "()");
  }
}
