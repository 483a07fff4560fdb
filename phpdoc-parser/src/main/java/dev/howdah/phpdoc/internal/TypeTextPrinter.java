package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.ast.ArrayConstNode;
import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.ArrayTypeNode;
import dev.howdah.phpdoc.ast.BooleanConstNode;
import dev.howdah.phpdoc.ast.CallableParameterNode;
import dev.howdah.phpdoc.ast.CallableTypeNode;
import dev.howdah.phpdoc.ast.ConditionalTypeNode;
import dev.howdah.phpdoc.ast.ConstItemNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.ConstTypeNode;
import dev.howdah.phpdoc.ast.DocNode;
import dev.howdah.phpdoc.ast.FetchConstNode;
import dev.howdah.phpdoc.ast.FloatConstNode;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.IntegerConstNode;
import dev.howdah.phpdoc.ast.IntersectionTypeNode;
import dev.howdah.phpdoc.ast.InvalidTypeNode;
import dev.howdah.phpdoc.ast.MethodParameterNode;
import dev.howdah.phpdoc.ast.NullConstNode;
import dev.howdah.phpdoc.ast.NullableTypeNode;
import dev.howdah.phpdoc.ast.ObjectShapeTypeNode;
import dev.howdah.phpdoc.ast.OffsetAccessTypeNode;
import dev.howdah.phpdoc.ast.ParameterConditionalTypeNode;
import dev.howdah.phpdoc.ast.ShapeItemNode;
import dev.howdah.phpdoc.ast.StringConstNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.ThisTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.TypeNodeVisitor;
import dev.howdah.phpdoc.ast.UnionTypeNode;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints types, constant expressions and their parts, with the parentheses that parsing needs. */
final class TypeTextPrinter implements TypeNodeVisitor<String> {
  String print(DocNode node) {
    if (node instanceof TypeNode type) {
      return type.accept(this);
    }
    if (node instanceof ConstNode constant) {
      return constant(constant);
    }
    if (node instanceof ShapeItemNode item) {
      return optional("", item.key(), item.isOptional() ? "?: " : ": ") + print(item.valueType());
    }
    if (node instanceof ConstItemNode item) {
      return optional("", item.key(), " => ") + print(item.value());
    }
    if (node instanceof TemplateParameterNode template) {
      return template.name()
          + optional(" of ", template.bound(), "")
          + optional(" super ", template.lowerBound(), "")
          + optional(" = ", template.defaultType(), "");
    }
    if (node instanceof CallableParameterNode parameter) {
      String variable =
          variable(parameter.isByReference(), parameter.isVariadic(), parameter.name());
      return print(parameter.type())
          + (variable.isEmpty() ? "" : " " + variable)
          + (parameter.isOptional() ? "=" : "");
    }
    if (node instanceof MethodParameterNode parameter) {
      return optional("", parameter.type(), " ")
          + variable(parameter.isByReference(), parameter.isVariadic(), parameter.name())
          + optional(" = ", parameter.defaultValue(), "");
    }
    throw foreign(node);
  }

  static IllegalArgumentException foreign(DocNode node) {
    return new IllegalArgumentException("Not a node of this parser: " + node.getClass().getName());
  }

  static String variable(boolean byReference, boolean variadic, @Nullable String name) {
    return (byReference ? "&" : "") + (variadic ? "..." : "") + (name == null ? "" : "$" + name);
  }

  String optional(String before, @Nullable DocNode node, String after) {
    return node == null ? "" : before + print(node) + after;
  }

  String signature(List<TemplateParameterNode> templates, List<? extends DocNode> parameters) {
    return (templates.isEmpty() ? "" : "<" + list(templates) + ">") + "(" + list(parameters) + ")";
  }

  private String list(List<? extends DocNode> nodes) {
    return join(nodes, ", ", this::print);
  }

  private static <T> String join(
      List<? extends T> nodes, String separator, Function<T, String> printer) {
    StringJoiner out = new StringJoiner(separator);
    for (T node : nodes) {
      out.add(printer.apply(node));
    }
    return out.toString();
  }

  private String constant(ConstNode node) {
    if (node instanceof IntegerConstNode integer) {
      return integer.text();
    }
    if (node instanceof FloatConstNode number) {
      return number.text();
    }
    if (node instanceof BooleanConstNode bool) {
      return Boolean.toString(bool.value());
    }
    if (node instanceof NullConstNode) {
      return "null";
    }
    if (node instanceof ArrayConstNode array) {
      return "[" + list(array.items()) + "]";
    }
    if (node instanceof FetchConstNode fetch) {
      return fetch.className() == null ? fetch.name() : fetch.className() + "::" + fetch.name();
    }
    if (node instanceof StringConstNode string) {
      return switch (string.quote()) {
        case NONE -> string.value();
        case SINGLE -> DocStrings.singleQuoted(string.value());
        case DOUBLE -> DocStrings.doubleQuoted(string.value());
      };
    }
    throw foreign(node);
  }

  private static boolean isCompound(TypeNode node) {
    return node instanceof UnionTypeNode || node instanceof IntersectionTypeNode;
  }

  private String enclosedIf(boolean enclose, TypeNode node) {
    return enclose ? "(" + print(node) + ")" : print(node);
  }

  private String operand(TypeNode node) {
    return enclosedIf(isCompound(node) || node instanceof NullableTypeNode, node);
  }

  private String beforeSuffix(TypeNode node) {
    return node instanceof CallableTypeNode ? enclosedIf(true, node) : operand(node);
  }

  @Override
  public String visitOther(TypeNode node) {
    throw foreign(node);
  }

  @Override
  public String visitIdentifier(IdentifierTypeNode node) {
    return node.name();
  }

  @Override
  public String visitThis(ThisTypeNode node) {
    return "$this";
  }

  @Override
  public String visitNullable(NullableTypeNode node) {
    return "?" + operand(node.type());
  }

  @Override
  public String visitUnion(UnionTypeNode node) {
    return join(node.types(), "|", this::operand);
  }

  @Override
  public String visitIntersection(IntersectionTypeNode node) {
    return join(node.types(), "&", this::operand);
  }

  @Override
  public String visitArray(ArrayTypeNode node) {
    return beforeSuffix(node.elementType()) + "[]";
  }

  @Override
  public String visitOffsetAccess(OffsetAccessTypeNode node) {
    return beforeSuffix(node.type()) + "[" + print(node.offset()) + "]";
  }

  @Override
  public String visitGeneric(GenericTypeNode node) {
    StringJoiner out = new StringJoiner(", ", node.baseType().name() + "<", ">");
    for (int i = 0; i < node.arguments().size(); i++) {
      String argument = print(node.arguments().get(i));
      out.add(
          switch (node.variances().get(i)) {
            case INVARIANT -> argument;
            case COVARIANT -> "covariant " + argument;
            case CONTRAVARIANT -> "contravariant " + argument;
            case BIVARIANT -> "*";
          });
    }
    return out.toString();
  }

  @Override
  public String visitArrayShape(ArrayShapeTypeNode node) {
    String items = list(node.items());
    if (!node.isSealed()) {
      items +=
          (items.isEmpty() ? "..." : ", ...")
              + optional(
                  "<" + optional("", node.unsealedKeyType(), ", "), node.unsealedValueType(), ">");
    }
    return node.kind().keyword() + "{" + items + "}";
  }

  @Override
  public String visitObjectShape(ObjectShapeTypeNode node) {
    return "object{" + list(node.items()) + "}";
  }

  @Override
  public String visitCallable(CallableTypeNode node) {
    TypeNode returned = node.returnType();
    return node.baseType().name()
        + signature(node.templates(), node.parameters())
        + ": "
        + enclosedIf(isCompound(returned) || returned instanceof CallableTypeNode, returned);
  }

  @Override
  public String visitConditional(ConditionalTypeNode node) {
    return conditional(
        operand(node.subjectType()),
        node.isNegated(),
        node.targetType(),
        node.ifType(),
        node.elseType());
  }

  @Override
  public String visitParameterConditional(ParameterConditionalTypeNode node) {
    return conditional(
        "$" + node.parameterName(),
        node.isNegated(),
        node.targetType(),
        node.ifType(),
        node.elseType());
  }

  private String conditional(
      String subject, boolean negated, TypeNode target, TypeNode ifType, TypeNode elseType) {
    return "("
        + subject
        + (negated ? " is not " : " is ")
        + print(target)
        + " ? "
        + print(ifType)
        + " : "
        + print(elseType)
        + ")";
  }

  @Override
  public String visitConst(ConstTypeNode node) {
    return constant(node.constant());
  }

  @Override
  public String visitInvalid(InvalidTypeNode node) {
    return "*Invalid type*";
  }
}
