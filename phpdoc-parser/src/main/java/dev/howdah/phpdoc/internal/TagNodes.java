package dev.howdah.phpdoc.internal;

import dev.howdah.phpdoc.PhpDocPrinter;
import dev.howdah.phpdoc.ast.AssertTag;
import dev.howdah.phpdoc.ast.DeprecatedTag;
import dev.howdah.phpdoc.ast.DocSyntaxError;
import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.ExtendsTag;
import dev.howdah.phpdoc.ast.GenericTag;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.ImplementsTag;
import dev.howdah.phpdoc.ast.InvalidTag;
import dev.howdah.phpdoc.ast.MethodParameterNode;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.phpdoc.ast.MixinTag;
import dev.howdah.phpdoc.ast.ParamClosureThisTag;
import dev.howdah.phpdoc.ast.ParamImmediatelyInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamLaterInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamOutTag;
import dev.howdah.phpdoc.ast.ParamTag;
import dev.howdah.phpdoc.ast.PropertyTag;
import dev.howdah.phpdoc.ast.PureUnlessCallableIsImpureTag;
import dev.howdah.phpdoc.ast.RequireExtendsTag;
import dev.howdah.phpdoc.ast.RequireImplementsTag;
import dev.howdah.phpdoc.ast.ReturnTag;
import dev.howdah.phpdoc.ast.SealedTag;
import dev.howdah.phpdoc.ast.SelfOutTag;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TemplateTag;
import dev.howdah.phpdoc.ast.ThrowsTag;
import dev.howdah.phpdoc.ast.TypeAliasImportTag;
import dev.howdah.phpdoc.ast.TypeAliasTag;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.TypelessParamTag;
import dev.howdah.phpdoc.ast.UsesTag;
import dev.howdah.phpdoc.ast.VarTag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The implementations of tags. */
final class TagNodes {
  private TagNodes() {}

  record ParamImpl(
      TypeNode type,
      boolean isByReference,
      boolean isVariadic,
      String parameterName,
      TagFrame frame)
      implements ParamTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record TypelessParamImpl(
      boolean isByReference, boolean isVariadic, String parameterName, TagFrame frame)
      implements TypelessParamTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ParamOutImpl(TypeNode type, String parameterName, TagFrame frame)
      implements ParamOutTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ParamClosureThisImpl(TypeNode type, String parameterName, TagFrame frame)
      implements ParamClosureThisTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ParamImmediatelyInvokedCallableImpl(String parameterName, TagFrame frame)
      implements ParamImmediatelyInvokedCallableTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ParamLaterInvokedCallableImpl(String parameterName, TagFrame frame)
      implements ParamLaterInvokedCallableTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record PureUnlessCallableIsImpureImpl(String parameterName, TagFrame frame)
      implements PureUnlessCallableIsImpureTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ReturnImpl(TypeNode type, TagFrame frame) implements ReturnTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record VarImpl(TypeNode type, @Nullable String variableName, TagFrame frame)
      implements VarTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ThrowsImpl(TypeNode type, TagFrame frame) implements ThrowsTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record TemplateImpl(TemplateParameterNode template, DocVariance variance, TagFrame frame)
      implements TemplateTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ExtendsImpl(GenericTypeNode type, TagFrame frame) implements ExtendsTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record ImplementsImpl(GenericTypeNode type, TagFrame frame) implements ImplementsTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record UsesImpl(GenericTypeNode type, TagFrame frame) implements UsesTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record PropertyImpl(
      TypeNode type, String propertyName, boolean isReadable, boolean isWritable, TagFrame frame)
      implements PropertyTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record MethodImpl(
      boolean isStatic,
      @Nullable TypeNode returnType,
      String methodName,
      List<TemplateParameterNode> templates,
      List<MethodParameterNode> parameters,
      TagFrame frame)
      implements MethodTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record MixinImpl(TypeNode type, TagFrame frame) implements MixinTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record AssertImpl(
      Condition condition,
      boolean isNegated,
      boolean isEquality,
      TypeNode type,
      String parameterName,
      @Nullable String propertyName,
      @Nullable String methodName,
      TagFrame frame)
      implements AssertTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record SelfOutImpl(TypeNode type, TagFrame frame) implements SelfOutTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record TypeAliasImpl(String alias, TypeNode type, TagFrame frame)
      implements TypeAliasTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record TypeAliasImportImpl(
      String importedAlias,
      IdentifierTypeNode importedFrom,
      @Nullable String importedAs,
      TagFrame frame)
      implements TypeAliasImportTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record RequireExtendsImpl(TypeNode type, TagFrame frame) implements RequireExtendsTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record RequireImplementsImpl(TypeNode type, TagFrame frame)
      implements RequireImplementsTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record SealedImpl(TypeNode type, TagFrame frame) implements SealedTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record DeprecatedImpl(TagFrame frame) implements DeprecatedTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record GenericImpl(TagFrame frame) implements GenericTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }

  record InvalidImpl(String value, DocSyntaxError error, TagFrame frame)
      implements InvalidTag, FramedTag {
    @Override
    public String toString() {
      return PhpDocPrinter.print(this);
    }
  }
}
