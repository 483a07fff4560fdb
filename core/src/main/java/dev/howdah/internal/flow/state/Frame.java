package dev.howdah.internal.flow.state;

import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declarations around a point in the code. It changes only on entering one of them.
 *
 * @param function the named function, method or hook, also within its closures
 * @param node the innermost function-like node, whose signature is {@code signature}
 * @param boundTo the classes whose scope a bound closure has; empty when it is not bound
 */
public record Frame(
    KeyTable keys,
    String namespace,
    @Nullable ClassReflection owner,
    @Nullable ClassReflection trait,
    @Nullable Invokable function,
    @Nullable FunctionLike node,
    @Nullable Signature signature,
    DocScope docScope,
    List<ClassReflection> boundTo) {
  public static Frame ofFile(DocScope docScope) {
    return new Frame(
        new KeyTable(new TypeMemo()), "", null, null, null, null, null, docScope, List.of());
  }

  public Frame inNamespace(String name) {
    return new Frame(keys, name, owner, trait, function, node, signature, docScope, boundTo);
  }

  public Frame inClass(ClassReflection entered) {
    return new Frame(
        new KeyTable(keys.memo()),
        namespace,
        entered,
        null,
        null,
        null,
        null,
        entered.docScope(),
        List.of());
  }

  public Frame inTrait(ClassReflection entered, String traitNamespace, DocScope traitDocScope) {
    return new Frame(
        keys, traitNamespace, owner, entered, null, null, null, traitDocScope, List.of());
  }

  public Frame inFunction(Invokable entered, FunctionLike declaration, Signature seen) {
    boolean isMember = !(declaration instanceof FunctionDecl);
    return new Frame(
        new KeyTable(keys.memo()),
        namespace,
        isMember ? owner : null,
        isMember ? trait : null,
        entered,
        declaration,
        seen,
        entered.docScope(),
        List.of());
  }

  public Frame inClosure(FunctionLike closure, Signature seen) {
    return new Frame(keys, namespace, owner, trait, function, closure, seen, docScope, boundTo);
  }

  public Frame bind(List<ClassReflection> classes) {
    return new Frame(keys, namespace, owner, trait, function, node, signature, docScope, classes);
  }

  public boolean isInClosure() {
    return node instanceof Expr;
  }

  /** The property whose hook this is, also within the hook's closures; null outside hooks. */
  public @Nullable String hookedProperty() {
    // A hook is named like "$property::get".
    String name = function == null ? "" : function.name();
    return name.startsWith("$") ? name.substring(1, name.indexOf(':')) : null;
  }

  /** The class that {@code self} means. */
  public @Nullable ClassReflection self() {
    return boundTo.isEmpty() ? owner : boundTo.get(0);
  }
}
