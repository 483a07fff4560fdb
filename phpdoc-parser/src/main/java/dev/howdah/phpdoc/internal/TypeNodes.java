package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.PhpDocPrinter;
import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.ArrayTypeNode;
import dev.howdah.phpdoc.ast.CallableParameterNode;
import dev.howdah.phpdoc.ast.CallableTypeNode;
import dev.howdah.phpdoc.ast.ConditionalTypeNode;
import dev.howdah.phpdoc.ast.ConstItemNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.ConstTypeNode;
import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.IntersectionTypeNode;
import dev.howdah.phpdoc.ast.InvalidTypeNode;
import dev.howdah.phpdoc.ast.MethodParameterNode;
import dev.howdah.phpdoc.ast.NullableTypeNode;
import dev.howdah.phpdoc.ast.ObjectShapeTypeNode;
import dev.howdah.phpdoc.ast.OffsetAccessTypeNode;
import dev.howdah.phpdoc.ast.ParameterConditionalTypeNode;
import dev.howdah.phpdoc.ast.ShapeItemNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.ThisTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.UnionTypeNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implementations of types and their parts. */
final class TypeNodes {
  private TypeNodes() {}

  record IdentifierImpl(String name, int start, int end) implements IdentifierTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ThisImpl(int start, int end) implements ThisTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record NullableImpl(TypeNode type, int start, int end) implements NullableTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record UnionImpl(List<TypeNode> types, int start, int end) implements UnionTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record IntersectionImpl(List<TypeNode> types, int start, int end)
      implements IntersectionTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ArrayImpl(TypeNode elementType, int start, int end) implements ArrayTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record GenericImpl(
      IdentifierTypeNode baseType,
      List<TypeNode> arguments,
      List<DocVariance> variances,
      int start,
      int end)
      implements GenericTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ArrayShapeImpl(
      Kind kind,
      List<ShapeItemNode> items,
      boolean isSealed,
      @Nullable TypeNode unsealedKeyType,
      @Nullable TypeNode unsealedValueType,
      int start,
      int end)
      implements ArrayShapeTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ObjectShapeImpl(List<ShapeItemNode> items, int start, int end)
      implements ObjectShapeTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record CallableImpl(
      IdentifierTypeNode baseType,
      List<TemplateParameterNode> templates,
      List<CallableParameterNode> parameters,
      TypeNode returnType,
      int start,
      int end)
      implements CallableTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ConditionalImpl(
      TypeNode subjectType,
      boolean isNegated,
      TypeNode targetType,
      TypeNode ifType,
      TypeNode elseType,
      int start,
      int end)
      implements ConditionalTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ParameterConditionalImpl(
      String parameterName,
      boolean isNegated,
      TypeNode targetType,
      TypeNode ifType,
      TypeNode elseType,
      int start,
      int end)
      implements ParameterConditionalTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record OffsetAccessImpl(TypeNode type, TypeNode offset, int start, int end)
      implements OffsetAccessTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ConstImpl(ConstNode constant, int start, int end) implements ConstTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record InvalidImpl(DocSyntaxError error, int start, int end) implements InvalidTypeNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ShapeItemImpl(
      @Nullable ConstNode key, boolean isOptional, TypeNode valueType, int start, int end)
      implements ShapeItemNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record CallableParameterImpl(
      TypeNode type,
      boolean isByReference,
      boolean isVariadic,
      @Nullable String name,
      boolean isOptional,
      int start,
      int end)
      implements CallableParameterNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record MethodParameterImpl(
      @Nullable TypeNode type,
      boolean isByReference,
      boolean isVariadic,
      String name,
      @Nullable ConstNode defaultValue,
      int start,
      int end)
      implements MethodParameterNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record TemplateParameterImpl(
      String name,
      @Nullable TypeNode bound,
      @Nullable TypeNode lowerBound,
      @Nullable TypeNode defaultType,
      int start,
      int end)
      implements TemplateParameterNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ConstItemImpl(@Nullable ConstNode key, ConstNode value, int start, int end)
      implements ConstItemNode {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }
}
