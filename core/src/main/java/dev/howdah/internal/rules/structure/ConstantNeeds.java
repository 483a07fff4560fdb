package dev.howdah.internal.rules.structure;

import dev.howdah.internal.common.Syntax;
import dev.howdah.php.ast.BinaryOp;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.InfixOperator;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.Ternary;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ConstantReflection;
import dev.howdah.reflection.ReflectionProvider;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the constants and enum cases that PHP always reads to work out a constant's value. */
final class ConstantNeeds {
  /**
   * A constant or enum case that has a value.
   *
   * @param name as messages print it, which tells constants apart
   */
  record Constant(String name, Expr value, @Nullable ClassReflection owner) {
    static @Nullable Constant of(@Nullable ClassConstantReflection constant) {
      Expr value = constant == null || constant.isBuiltin() ? null : constant.initializer();
      if (constant == null || value == null) {
        return null;
      }
      ClassReflection owner = constant.declaringClass();
      return new Constant(owner.displayName() + "::" + constant.name(), value, owner);
    }

    static @Nullable Constant of(@Nullable ConstantReflection constant) {
      Expr value = constant == null || constant.isBuiltin() ? null : constant.initializer();
      return constant == null || value == null ? null : new Constant(constant.name(), value, null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant constant && name.equals(constant.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  private final ReflectionProvider reflection;

  ConstantNeeds(ReflectionProvider reflection) {
    this.reflection = reflection;
  }

  List<Constant> of(Constant constant) {
    List<Constant> needs = new ArrayList<>(0);
    Deque<Node> open = new ArrayDeque<>(List.of(constant.value()));
    while (!open.isEmpty()) {
      Node node = open.pop();
      Constant needed = fetchedBy(node, constant.owner());
      if (needed != null) {
        needs.add(needed);
      } else {
        forEachCertainOperand(node, open::push);
      }
    }
    return needs;
  }

  private static void forEachCertainOperand(Node node, Consumer<Node> action) {
    if (node instanceof Ternary ternary) {
      action.accept(ternary.condition());
    } else if (node instanceof BinaryOp op
        && (Syntax.isAnd(op) || Syntax.isOr(op) || op.operator() == InfixOperator.COALESCE)) {
      action.accept(op.left());
    } else if (!Syntax.isClosure(node) && node.kind() != NodeKind.MATCH) {
      node.forEachChild(action);
    }
  }

  private @Nullable Constant fetchedBy(Node node, @Nullable ClassReflection self) {
    if (node instanceof ConstFetch fetch) {
      // Until the namespace's constant is defined, its bare name means the global one.
      String fallback = fetch.name().fallback();
      return fallback != null && reflection.findConstant(fallback) != null
          ? null
          : Constant.of(reflection.findConstant(fetch.name()));
    }
    if (node instanceof ClassConstFetch fetch
        && fetch.classRef() instanceof Name className
        && fetch.name() instanceof Identifier name) {
      ClassReflection owner =
          !className.isSpecial()
              ? reflection.findClass(className.resolved())
              : self != null && className.isParent() ? self.parent() : self;
      return owner == null ? null : Constant.of(owner.findConstant(name.name()));
    }
    return null;
  }
}
