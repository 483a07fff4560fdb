package dev.howdah.phpdoc.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @method static Type name<T>(Type $parameter = 1)}. */
public interface MethodTag extends DocTag {

  boolean isStatic();

  @Nullable TypeNode returnType();

  String methodName();

  List<TemplateParameterNode> templates();

  List<MethodParameterNode> parameters();
}
