package dev.howdah.reflection.internal.doc;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.CallableParameterNode;
import dev.howdah.phpdoc.ast.CallableTypeNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.MethodParameterNode;
import dev.howdah.phpdoc.ast.MethodTag;
import dev.howdah.phpdoc.ast.NullConstNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.types.Parameter;
import dev.howdah.types.Passing;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The signatures that PHPDoc spells out: of callables, closures and {@code @method} tags. */
final class CallableTypes {
  private CallableTypes() {}

  static Type resolve(CallableTypeNode node, TypeResolver outer) {
    Signature.Builder signature = Signature.builder();
    TypeResolver resolver =
        declareTemplates(node.templates(), TemplateOwner.ANONYMOUS, outer, signature);
    List<Parameter> parameters = new ArrayList<>();
    for (CallableParameterNode parameter : node.parameters()) {
      parameters.add(
          Parameter.builder(
                  Objects.requireNonNullElse(parameter.name(), ""),
                  resolver.resolve(parameter.type()))
              .optional(parameter.isOptional() || parameter.isVariadic())
              .variadic(parameter.isVariadic())
              .passing(parameter.isByReference() ? Passing.BY_REFERENCE : Passing.BY_VALUE)
              .build());
    }
    Type returnType = resolver.resolve(node.returnType());
    signature.parameters(parameters).returnType(returnType);
    String word = Ascii.toLower(node.baseType().name());
    if (word.equals("pure-callable") || word.equals("pure-closure")) {
      if (returnType.isVoid().yes()) {
        return Types.ERROR;
      }
      signature.pure(Trinary.YES);
    }
    if (word.equals("callable") || word.equals("pure-callable")) {
      return Types.callable(signature.build());
    }
    List<String> classes = outer.resolve(node.baseType()).getObjectClassNames();
    return classes.size() == 1 && Ascii.equalsLower(classes.get(0), "closure")
        ? Types.closure(signature.build(), outer.provider())
        : Types.ERROR;
  }

  static Signature ofMethodTag(MethodTag tag, TemplateOwner owner, TypeResolver outer) {
    Signature.Builder signature = Signature.builder();
    TypeResolver resolver = declareTemplates(tag.templates(), owner, outer, signature);
    List<Parameter> parameters = new ArrayList<>();
    for (MethodParameterNode parameter : tag.parameters()) {
      parameters.add(parameter(parameter, resolver));
    }
    TypeNode written = tag.returnType();
    Type returnType = written == null ? Types.MIXED : resolver.resolve(written);
    return signature
        .parameters(parameters)
        .returnType(returnType)
        .phpDocReturnType(returnType)
        .build();
  }

  private static Parameter parameter(MethodParameterNode node, TypeResolver resolver) {
    TypeNode written = node.type();
    ConstNode defaultValue = node.defaultValue();
    Type type = written == null ? Types.MIXED : resolver.resolve(written);
    if (defaultValue instanceof NullConstNode) {
      type = Types.addNull(type);
    }
    Type defaultType = defaultValue == null ? null : ConstTypes.resolve(defaultValue, resolver);
    return Parameter.builder(node.name(), type)
        .phpDocType(type)
        .optional(defaultValue != null || node.isVariadic())
        .variadic(node.isVariadic())
        .passing(node.isByReference() ? Passing.BY_REFERENCE : Passing.BY_VALUE)
        .defaultValue(defaultType != null && defaultType.isError() ? Types.MIXED : defaultType)
        .build();
  }

  private static TypeResolver declareTemplates(
      List<TemplateParameterNode> nodes,
      TemplateOwner owner,
      TypeResolver outer,
      Signature.Builder signature) {
    if (nodes.isEmpty()) {
      return outer;
    }
    Map<String, Type> declared = new HashMap<>();
    TypeResolver resolver = outer.withTemplates(declared::get);
    List<Template> templates = new ArrayList<>();
    for (TemplateParameterNode node : nodes) {
      Type template = resolver.template(node, owner, Variance.INVARIANT);
      declared.put(node.name(), template);
      templates.add(requireNonNull(template.asTemplate()));
    }
    signature.templates(templates);
    return resolver;
  }
}
