package dev.howdah.php.internal.printer;

import dev.howdah.php.ast.ArrowFunction;
import dev.howdah.php.ast.Attribute;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.BuiltinTypeHint;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassTypeHint;
import dev.howdah.php.ast.ClosureExpr;
import dev.howdah.php.ast.ClosureUse;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.IntersectionTypeHint;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.NullableTypeHint;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.UnionTypeHint;
import java.util.List;

/** Prints the heads of closures, arrow functions and anonymous classes. */
final class SignaturePrinter {
  private final StringBuilder out;
  private final OperandPrinter operands;

  SignaturePrinter(StringBuilder out, OperandPrinter operands) {
    this.out = out;
    this.operands = operands;
  }

  /** Stops before the body. */
  void arrowFunction(ArrowFunction function) {
    head(function, function.isStatic() ? "static fn" : "fn");
    returnType(function);
    out.append(" => ");
  }

  void closure(ClosureExpr closure) {
    head(closure, closure.isStatic() ? "static function " : "function ");
    String separator = " use (";
    for (ClosureUse use : closure.uses()) {
      operands.enclosed(use.byRef() ? separator + "&" : separator, use.variable(), "");
      separator = ", ";
    }
    out.append(closure.uses().isEmpty() ? "" : ")");
    returnType(closure);
    out.append(' ');
    body(closure.body());
  }

  void anonymousClass(ClassDecl declaration, New created) {
    attributes(declaration);
    out.append(declaration.modifiers().isReadOnly() ? "readonly class" : "class");
    if (!created.args().isEmpty()) {
      operands.arguments(created);
    }
    Name parent = declaration.parent();
    if (parent != null) {
      operands.enclosed(" extends ", parent, "");
    }
    if (!declaration.interfaces().isEmpty()) {
      operands.list(" implements ", declaration.interfaces(), "");
    }
    out.append('\n');
    body(declaration.members());
  }

  private void body(List<Stmt> statements) {
    out.append(statements.isEmpty() ? "{\n}" : "{\n    ...\n}");
  }

  private void head(FunctionLike function, String keyword) {
    attributes(function);
    out.append(keyword).append(function.returnsByRef() ? "&(" : "(");
    for (int i = 0; i < function.params().size(); i++) {
      out.append(i == 0 ? "" : ", ");
      param(function.params().get(i));
    }
    out.append(')');
  }

  private void param(Param param) {
    attributes(param);
    TypeHint type = param.type();
    if (type != null) {
      type(type);
      out.append(' ');
    }
    out.append(param.byRef() ? "&" : "")
        .append(param.variadic() ? "...$" : "$")
        .append(param.name());
    Expr defaultValue = param.defaultValue();
    if (defaultValue != null) {
      operands.enclosed(" = ", defaultValue, "");
    }
  }

  private void attributes(Attributed owner) {
    for (Attribute attribute : owner.attributes()) {
      operands.enclosed("#[", attribute.name(), "");
      if (!attribute.args().isEmpty()) {
        operands.list("(", attribute.args(), ")");
      }
      out.append("] ");
    }
  }

  private void returnType(FunctionLike function) {
    TypeHint type = function.returnType();
    if (type != null) {
      out.append(": ");
      type(type);
    }
  }

  private void type(TypeHint type) {
    switch (type.kind()) {
      case BUILTIN_TYPE_HINT -> out.append(((BuiltinTypeHint) type).name());
      case CLASS_TYPE_HINT -> operands.name(((ClassTypeHint) type).name());
      case UNION_TYPE_HINT -> types(((UnionTypeHint) type).types(), "|");
      case INTERSECTION_TYPE_HINT -> types(((IntersectionTypeHint) type).types(), "&");
      default -> {
        out.append('?');
        type(((NullableTypeHint) type).type());
      }
    }
  }

  private void types(List<TypeHint> types, String separator) {
    for (int i = 0; i < types.size(); i++) {
      boolean grouped = types.get(i) instanceof IntersectionTypeHint;
      out.append(i == 0 ? "" : separator).append(grouped ? "(" : "");
      type(types.get(i));
      out.append(grouped ? ")" : "");
    }
  }
}
