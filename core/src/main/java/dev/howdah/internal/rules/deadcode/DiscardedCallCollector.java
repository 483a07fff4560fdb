package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.Collector;
import dev.howdah.scope.Scope;
import dev.howdah.types.ClassInstance;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that stand as statements and whose targets are certain: the identifier to report, then
 * each callee.
 */
final class DiscardedCallCollector implements Collector<ExpressionStmt, List<String>> {
  @Override
  public Class<ExpressionStmt> nodeType() {
    return ExpressionStmt.class;
  }

  @Override
  public @Nullable List<String> processNode(ExpressionStmt statement, Scope scope) {
    if (!(statement.expr() instanceof CallLike node)) {
      return null;
    }
    if (node instanceof MethodCall call) {
      return call.name() instanceof Identifier name ? methods(call, name.name(), scope) : null;
    }
    Invokable callee = isNamed(node) ? DiscardedCalls.callee(node, scope) : null;
    String key =
        node instanceof StaticCall && BodyEffects.isConstructor(callee)
            ? null
            : DiscardedCalls.key(callee);
    return key == null ? null : List.of(DiscardedCalls.identifier(node), key);
  }

  private static boolean isNamed(CallLike node) {
    return (node instanceof FuncCall function && function.callee() instanceof Name)
        || (node instanceof StaticCall call
            && call.classRef() instanceof Name
            && call.name() instanceof Identifier)
        || (node instanceof New creation
            && creation.classRef() instanceof Name name
            && !name.isSpecial());
  }

  private static @Nullable List<String> methods(MethodCall call, String name, Scope scope) {
    Type receiver = scope.getType(call.receiver());
    if (!receiver.hasMethod(name).yes()) {
      return null;
    }
    List<String> found = new ArrayList<>(List.of(DiscardedCalls.identifier(call)));
    boolean isExact = Receivers.isExact(receiver);
    for (ClassInstance instance : receiver.getObjectClasses()) {
      ClassReflection owner = scope.getReflectionProvider().findClass(instance.info().name());
      MethodReflection method = owner == null ? null : owner.findNativeMethod(name);
      String key =
          method == null
                  || (BodyEffects.canBeOverridden(method) && !isExact && !instance.info().isFinal())
              ? null
              : DiscardedCalls.key(method);
      if (key == null) {
        return null;
      }
      found.add(key);
    }
    return found.size() > 1 ? List.copyOf(found) : null;
  }
}
