package dev.howdah.reflection.internal.project;

import dev.howdah.php.ast.ArrayDimFetch;
import dev.howdah.php.ast.ArrayItem;
import dev.howdah.php.ast.ArrayLiteral;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.Cast;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FloatLiteral;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.IntLiteral;
import dev.howdah.php.ast.MagicConstant;
import dev.howdah.php.ast.MagicConstantKind;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.ast.Ternary;
import dev.howdah.php.ast.UnaryOp;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.internal.InfixTypes;
import dev.howdah.reflection.internal.declaration.Qualified;
import dev.howdah.reflection.internal.doc.DocEnvironment;
import dev.howdah.reflection.internal.doc.NativeTypes;
import dev.howdah.reflection.internal.source.ConstantScope;
import dev.howdah.types.Operators;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * Finds the type of an initialiser without any flow analysis. What is not constant is {@code
 * mixed}.
 */
final class ConstantExpressions {
  private final DocEnvironment environment;
  private final ReflectionProvider provider;
  private final ConstantScope scope;

  ConstantExpressions(DocEnvironment environment, ConstantScope scope) {
    this.environment = environment;
    this.scope = scope;
    provider = environment.provider();
  }

  Type typeOf(Expr expr) {
    return switch (expr.kind()) {
      case INT_LITERAL -> Types.constantInt(((IntLiteral) expr).value());
      case FLOAT_LITERAL -> Types.constantFloat(((FloatLiteral) expr).value());
      case STRING_LITERAL -> Types.constantString(((StringLiteral) expr).value(), provider);
      case CONST_FETCH -> constant(((ConstFetch) expr).name());
      case CLASS_CONST_FETCH -> classConstant((ClassConstFetch) expr);
      case MAGIC_CONSTANT -> magic(((MagicConstant) expr).which());
      case ARRAY_LITERAL -> array((ArrayLiteral) expr);
      case ARRAY_DIM_FETCH -> offset((ArrayDimFetch) expr);
      case PROPERTY_FETCH -> property((PropertyFetch) expr);
      case NEW ->
          ((New) expr).classRef() instanceof Name name
              ? NativeTypes.ofName(name, scope.owner(), provider)
              : Types.OBJECT;
      case UNARY_OP -> unary((UnaryOp) expr);
      case BINARY_OP -> binary((BinaryOp) expr);
      case TERNARY -> ternary((Ternary) expr);
      case CAST -> cast((Cast) expr);
      case CLOSURE_EXPR, ARROW_FUNCTION -> provider.objectType("Closure");
      case FUNC_CALL, STATIC_CALL ->
          ((CallLike) expr).isFirstClassCallable() ? callable(expr) : Types.MIXED;
      default -> Types.MIXED;
    };
  }

  private Type constant(Name name) {
    return switch (Ascii.toLower(Qualified.unrooted(name.text()))) {
      case "true" -> Types.TRUE;
      case "false" -> Types.FALSE;
      case "null" -> Types.NULL;
      default -> {
        ConstantReflection constant = provider.findConstant(name);
        yield constant == null ? Types.MIXED : constant.type();
      }
    };
  }

  private Type classConstant(ClassConstFetch fetch) {
    if (!(fetch.classRef() instanceof Name name)) {
      return Types.MIXED;
    }
    String member =
        fetch.name() instanceof Expr dynamic
            ? typeOf(dynamic).stringValue()
            : ((Identifier) fetch.name()).name();
    if (member == null) {
      return Types.MIXED;
    }
    Type object = NativeTypes.ofName(name, scope.owner(), provider);
    if (Ascii.equalsLower(member, "class")) {
      if (object.isError()) {
        return Types.CLASS_STRING;
      }
      return object.isStatic()
          ? Types.classString(object)
          : Types.classNameString(provider.classHandle(object.getObjectClassNames().get(0)));
    }
    ClassConstantReflection constant = provider.findClassConstant(object, member);
    return constant == null ? Types.MIXED : environment.classConstantType(constant);
  }

  /** Paths and lines are kept general, since they differ between machines and edits. */
  private Type magic(MagicConstantKind which) {
    ClassReflection owner = scope.owner();
    String function = Objects.requireNonNullElse(scope.function(), "");
    return switch (which) {
      case LINE -> Types.POSITIVE_INT;
      case FILE, DIR -> Types.intersect(Types.LITERAL_STRING, Types.NON_FALSY_STRING);
      case CLASS ->
          owner == null
              ? Types.constantString("")
              : owner.isTrait() ? Types.CLASS_STRING : Types.classNameString(owner.handle());
      case TRAIT -> Types.constantString(Objects.requireNonNullElse(scope.trait(), ""), provider);
      case FUNCTION -> Types.constantString(function);
      case METHOD ->
          Types.constantString(
              owner == null || function.isEmpty()
                  ? function
                  : Objects.requireNonNullElse(scope.trait(), owner.name()) + "::" + function);
      case NAMESPACE -> Types.constantString(scope.namespace());
      case PROPERTY -> Types.STRING;
    };
  }

  private Type array(ArrayLiteral literal) {
    ShapeBuilder builder = ShapeBuilder.empty();
    for (ArrayItem item : literal.items()) {
      Expr key = item.key();
      if (item.unpack()) {
        builder.unpack(typeOf(item.value()), provider.phpVersion() >= 80100);
      } else {
        builder.set(key == null ? null : typeOf(key), typeOf(item.value()));
      }
    }
    return builder.build();
  }

  private Type offset(ArrayDimFetch fetch) {
    Expr dim = fetch.dim();
    return dim == null ? Types.MIXED : typeOf(fetch.array()).getOffsetValueType(typeOf(dim));
  }

  private Type property(PropertyFetch fetch) {
    PropertyReflection property =
        fetch.name() instanceof Identifier name
            ? provider.findProperty(typeOf(fetch.receiver()), name.name(), scope.owner())
            : null;
    return property == null ? Types.MIXED : property.readableType();
  }

  private Type callable(Expr call) {
    Invokable target = null;
    if (call instanceof FuncCall function && function.callee() instanceof Name name) {
      target = provider.findFunction(name);
    } else if (call instanceof StaticCall method
        && method.classRef() instanceof Name owner
        && method.name() instanceof Identifier name) {
      target =
          provider.findMethod(
              NativeTypes.ofName(owner, scope.owner(), provider), name.name(), scope.owner());
    }
    return target == null
        ? provider.objectType("Closure")
        : Types.closure(target.signature(), provider);
  }

  private Type unary(UnaryOp operation) {
    Type operand = typeOf(operation.operand());
    return switch (operation.operator()) {
      case NOT -> InfixTypes.not(operand);
      case PLUS -> operand.toNumber();
      case MINUS -> Operators.negate(operand);
      case BITWISE_NOT -> Operators.bitwiseNot(operand);
      case SILENCE -> operand;
    };
  }

  /** Walks down the left operands in a loop, since a long concatenation nests to the left. */
  private Type binary(BinaryOp root) {
    Deque<BinaryOp> chain = new ArrayDeque<>();
    Expr leftmost = root;
    while (leftmost instanceof BinaryOp operation) {
      chain.push(operation);
      leftmost = operation.left();
    }
    Type result = typeOf(leftmost);
    for (BinaryOp operation : chain) {
      result = apply(operation.operator(), result, typeOf(operation.right()));
    }
    return result;
  }

  private Type apply(InfixOperator operator, Type left, Type right) {
    return switch (operator) {
      case BOOLEAN_AND, LOGICAL_AND ->
          Types.bool(InfixTypes.truth(left).and(InfixTypes.truth(right)));
      case BOOLEAN_OR, LOGICAL_OR -> Types.bool(InfixTypes.truth(left).or(InfixTypes.truth(right)));
      case COALESCE ->
          left.isError()
              ? right
              : left.isNull().no() ? left : Types.union(Types.removeNull(left), right);
      case PIPE -> Types.MIXED;
      default -> InfixTypes.apply(operator, left, right, provider.phpVersion());
    };
  }

  private Type ternary(Ternary ternary) {
    Type condition = typeOf(ternary.condition());
    Trinary holds = InfixTypes.truth(condition);
    if (holds.no()) {
      return typeOf(ternary.ifFalse());
    }
    Expr ifTrue = ternary.ifTrue();
    Type first = ifTrue == null ? Types.removeFalsy(condition) : typeOf(ifTrue);
    return holds.yes() ? first : Types.union(first, typeOf(ternary.ifFalse()));
  }

  private Type cast(Cast cast) {
    Type operand = typeOf(cast.operand());
    return switch (cast.castKind()) {
      case INT -> operand.toInteger();
      case FLOAT -> operand.toFloat();
      case STRING -> operand.toStringType();
      case BOOL -> operand.toBoolean();
      case ARRAY -> operand.toArray();
      case OBJECT -> operand.isObject().yes() ? operand : provider.objectType("stdClass");
      default -> Types.NULL;
    };
  }
}
