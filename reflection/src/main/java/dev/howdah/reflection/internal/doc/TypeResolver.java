package dev.howdah.reflection.internal.doc;

import dev.howdah.php.ast.NameContext;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.phpdoc.ast.ArrayShapeTypeNode;
import dev.howdah.phpdoc.ast.ArrayTypeNode;
import dev.howdah.phpdoc.ast.CallableTypeNode;
import dev.howdah.phpdoc.ast.ConditionalTypeNode;
import dev.howdah.phpdoc.ast.ConstNode;
import dev.howdah.phpdoc.ast.ConstTypeNode;
import dev.howdah.phpdoc.ast.GenericTypeNode;
import dev.howdah.phpdoc.ast.IdentifierTypeNode;
import dev.howdah.phpdoc.ast.IntersectionTypeNode;
import dev.howdah.phpdoc.ast.NullableTypeNode;
import dev.howdah.phpdoc.ast.ObjectShapeTypeNode;
import dev.howdah.phpdoc.ast.OffsetAccessTypeNode;
import dev.howdah.phpdoc.ast.ParameterConditionalTypeNode;
import dev.howdah.phpdoc.ast.ShapeItemNode;
import dev.howdah.phpdoc.ast.TemplateParameterNode;
import dev.howdah.phpdoc.ast.ThisTypeNode;
import dev.howdah.phpdoc.ast.TypeNode;
import dev.howdah.phpdoc.ast.TypeNodeVisitor;
import dev.howdah.phpdoc.ast.UnionTypeNode;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.provider.DocTypeProvider;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives a written PHPDoc type its meaning. What has none is the error type. */
final class TypeResolver implements TypeNodeVisitor<Type> {
  private final DocContext context;
  private final NameContext names;
  private final ReflectionProvider provider;

  TypeResolver(DocContext context, NameContext names) {
    this.context = context;
    this.names = names;
    provider = context.environment().provider();
  }

  Type resolve(TypeNode node) {
    for (DocTypeProvider extension : context.environment().typeExtensions()) {
      Type custom = extension.resolve(node, this::resolve);
      if (custom != null) {
        return custom;
      }
    }
    return node.accept(this);
  }

  List<Type> resolveAll(List<TypeNode> nodes) {
    List<Type> types = new ArrayList<>(nodes.size());
    for (TypeNode node : nodes) {
      types.add(resolve(node));
    }
    return types;
  }

  Type template(TemplateParameterNode node, TemplateOwner owner, Variance variance) {
    TypeNode bound = node.bound();
    TypeNode defaultType = node.defaultType();
    Type resolvedBound = bound == null ? Types.EXPLICIT_MIXED : resolve(bound);
    return Types.template(
        owner,
        node.name(),
        resolvedBound.isError() ? Types.EXPLICIT_MIXED : resolvedBound,
        variance,
        defaultType == null ? null : resolve(defaultType));
  }

  TypeResolver withTemplates(Function<String, @Nullable Type> templates) {
    return new TypeResolver(context.withTemplates(templates), names);
  }

  TypeResolver withoutTemplates(Set<String> hidden) {
    return new TypeResolver(context.withoutTemplates(hidden), names);
  }

  ReflectionProvider provider() {
    return provider;
  }

  DocContext context() {
    return context;
  }

  /** The class that a name means here, {@code self}, {@code static} and {@code parent} included. */
  @Nullable ClassReflection findClass(String written) {
    ClassReflection self = context.classReflection();
    return switch (Ascii.toLower(written)) {
      case "self", "static" -> self;
      case "parent" -> self == null ? null : self.parent();
      default -> provider.findClass(names.resolveClass(written));
    };
  }

  @Nullable Type globalConstant(String written) {
    ConstantReflection constant = provider.findConstant(names.resolveConstant(written));
    String fallback = names.constantFallback(written);
    if (constant == null && fallback != null) {
      constant = provider.findConstant(fallback);
    }
    return constant == null ? null : constant.type();
  }

  @Override
  public Type visitOther(TypeNode node) {
    return Types.ERROR;
  }

  @Override
  public Type visitIdentifier(IdentifierTypeNode node) {
    String name = node.name();
    String word = Ascii.toLower(name);
    Type type = KeywordTypes.reserved(word, provider);
    if (type != null) {
      return type;
    }
    type = KeywordTypes.pseudo(word);
    if (type != null && !namesClass(name)) {
      return type;
    }
    type = relativeClass(word);
    if (type == null) {
      type = context.alias(name);
    }
    if (type == null) {
      type = context.templateType(name);
    }
    return type != null ? type : classOrConstant(name);
  }

  private boolean namesClass(String name) {
    return names.importsClass(name)
        || (!names.namespace().isEmpty() && provider.findClass(names.resolveClass(name)) != null);
  }

  private @Nullable Type relativeClass(String word) {
    ClassReflection self = context.classReflection();
    if (self == null) {
      return null;
    }
    return switch (word) {
      case "self" -> Types.object(self.handle());
      case "static" -> NativeTypes.staticOf(self);
      case "parent" -> NativeTypes.parentOf(self);
      default -> null;
    };
  }

  private Type classOrConstant(String name) {
    if (name.indexOf('-') >= 0 && !name.startsWith("OCI-")) {
      return Types.ERROR;
    }
    String className = names.resolveClass(name);
    Type constant =
        looksLikeConstant(name) && provider.findClass(className) == null
            ? globalConstant(name)
            : null;
    return constant != null ? constant : provider.objectType(className);
  }

  private static boolean looksLikeConstant(String name) {
    for (int i = name.lastIndexOf('\\') + 1; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 'a' && c <= 'z') {
        return false;
      }
    }
    return true;
  }

  @Override
  public Type visitThis(ThisTypeNode node) {
    ClassReflection self = context.classReflection();
    return self == null ? Types.ERROR : Types.thisType(NativeTypes.withOwnTemplates(self));
  }

  @Override
  public Type visitNullable(NullableTypeNode node) {
    return Types.addNull(resolve(node.type()));
  }

  /**
   * Beside an iterable class, {@code Foo[]} gives the type of its items and not a further member.
   */
  @Override
  public Type visitUnion(UnionTypeNode node) {
    List<Type> items = new ArrayList<>();
    List<Type> members = new ArrayList<>();
    for (TypeNode member : node.types()) {
      if (member instanceof ArrayTypeNode array) {
        items.add(resolve(array.elementType()));
      } else {
        members.add(resolve(member));
      }
    }
    if (items.isEmpty()) {
      return Types.union(members);
    }
    Type item = Types.union(items);
    boolean absorbed = false;
    for (int i = 0; i < members.size(); i++) {
      Type collection = collectionOf(members.get(i), item);
      if (collection != null) {
        members.set(i, collection);
        absorbed = true;
      }
    }
    if (!absorbed) {
      members.add(Types.array(Types.MIXED, item));
    }
    return Types.union(members);
  }

  private static @Nullable Type collectionOf(Type type, Type item) {
    if (type.isUnion()
        || type.isStatic()
        || type.asTemplate() != null
        || type.intersectionMembers().size() > 1
        || type.isNever()
        || !type.isIterable().yes()
        || type.isConstantArray().yes()
        || !type.getIterableValueType().isSuperTypeOf(item).yes()) {
      return null;
    }
    if (type.isArray().yes()) {
      return Types.array(Types.MIXED, item);
    }
    Type iterable = Types.iterable(Types.MIXED, item);
    List<ClassInstance> classes = type.getObjectClasses();
    if (classes.isEmpty()) {
      return iterable;
    }
    return classes.get(0).typeArguments().isEmpty() ? Types.intersect(type, iterable) : null;
  }

  /**
   * {@code T&array{id: int}} is written to add keys, which no intersection can; the shape prevails.
   */
  @Override
  public Type visitIntersection(IntersectionTypeNode node) {
    List<Type> members = resolveAll(node.types());
    if (members.stream()
        .anyMatch(member -> member.asTemplate() == null && member.isConstantArray().yes())) {
      members.replaceAll(
          member ->
              member.asTemplate() != null && member.isArray().yes()
                  ? member.templatesToBounds()
                  : member);
    }
    return Types.intersect(members);
  }

  @Override
  public Type visitArray(ArrayTypeNode node) {
    return Types.array(Types.MIXED, resolve(node.elementType()));
  }

  @Override
  public Type visitGeneric(GenericTypeNode node) {
    return GenericTypes.resolve(node, this);
  }

  @Override
  public Type visitCallable(CallableTypeNode node) {
    return CallableTypes.resolve(node, this);
  }

  @Override
  public Type visitConst(ConstTypeNode node) {
    return ConstTypes.resolve(node.constant(), this);
  }

  /** The further items of an unsealed shape are not tracked, as a shape accepts them anyway. */
  @Override
  public Type visitArrayShape(ArrayShapeTypeNode node) {
    Type shape = shape(node.items());
    return switch (node.kind()) {
      case ARRAY -> shape;
      case LIST -> asList(shape);
      case NON_EMPTY_ARRAY -> Types.nonEmpty(shape);
      case NON_EMPTY_LIST -> Types.nonEmpty(asList(shape));
    };
  }

  /** A shape with a key that no list of its size has describes nothing. */
  private static Type asList(Type type) {
    for (ArrayShape shape : type.getConstantArrays()) {
      for (int i = 0; i < shape.size(); i++) {
        Long key = shape.key(i).intValue();
        if (key == null || key < 0 || key >= shape.size()) {
          return Types.NEVER;
        }
      }
    }
    return Types.intersect(type, Types.LIST);
  }

  @Override
  public Type visitObjectShape(ObjectShapeTypeNode node) {
    List<ArrayShape> shapes = shape(node.items()).getConstantArrays();
    return shapes.size() == 1 ? Types.objectShape(shapes.get(0)) : Types.OBJECT;
  }

  private Type shape(List<ShapeItemNode> items) {
    ShapeBuilder builder = ShapeBuilder.empty();
    for (ShapeItemNode item : items) {
      ConstNode key = item.key();
      Type keyType = key == null ? null : ConstTypes.resolve(key, this);
      if (keyType != null && keyType.isError()) {
        return Types.ERROR;
      }
      builder.set(keyType, resolve(item.valueType()), item.isOptional());
    }
    return builder.build();
  }

  @Override
  public Type visitConditional(ConditionalTypeNode node) {
    return Types.conditional(
        resolve(node.subjectType()),
        resolve(node.targetType()),
        resolve(node.ifType()),
        resolve(node.elseType()),
        node.isNegated());
  }

  @Override
  public Type visitParameterConditional(ParameterConditionalTypeNode node) {
    return Types.conditionalForParameter(
        node.parameterName(),
        resolve(node.targetType()),
        resolve(node.ifType()),
        resolve(node.elseType()),
        node.isNegated());
  }

  @Override
  public Type visitOffsetAccess(OffsetAccessTypeNode node) {
    Type type = resolve(node.type());
    Type offset = resolve(node.offset());
    if (type.isOffsetAccessible().no() || type.hasOffsetValueType(offset).no()) {
      return Types.ERROR;
    }
    return Types.offsetAccess(type, offset);
  }
}
