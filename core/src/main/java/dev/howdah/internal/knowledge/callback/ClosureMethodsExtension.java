package dev.howdah.internal.knowledge.callback;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.scope.Call;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Closure} keep the signature of what they are given. */
final class ClosureMethodsExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("Closure", "fromCallable", "bind", "bindTo", "call");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    boolean isStatic = call.name().equals("fromcallable") || call.name().equals("bind");
    Type callable = isStatic ? CallArguments.plainType(call, 0) : call.receiverType();
    if (callable == null) {
      return null;
    }
    if (call.name().equals("fromcallable")) {
      return callable.isCallable().no() ? Types.ERROR : closureOf(call, callable);
    }
    Signature signature = callable.asSignature();
    if (signature == null) {
      return null;
    }
    if (!call.name().equals("call")) {
      return callable;
    }
    return signature.returnType().hasUnresolvedParts() ? null : signature.returnType();
  }

  private static @Nullable Type closureOf(Call call, Type callable) {
    List<Type> closures = new ArrayList<>();
    for (Signature signature : callable.getCallSignatures()) {
      closures.add(Types.closure(signature, call.scope().getReflectionProvider()));
    }
    return closures.isEmpty() ? null : Types.union(closures);
  }
}
