package com.example.howdah;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.Collector;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects which functions and methods call which. */
public final class CallMap implements Collector<CallLike, CallMap.Edge> {
  /** One call. Code outside any function is the caller {@code (main)}. */
  public record Edge(String caller, String callee) {}

  @Override
  public Class<CallLike> nodeType() {
    return CallLike.class;
  }

  @Override
  public @Nullable Edge processNode(CallLike node, Scope scope) {
    Call call = scope.getCall(node);
    Invokable callee = call == null ? null : call.callee();
    Invokable caller = scope.getFunction();
    return callee == null ? null : new Edge(caller == null ? "(main)" : name(caller), name(callee));
  }

  private static String name(Invokable function) {
    return function instanceof MethodReflection method
        ? method.declaringClass().displayName() + "::" + method.name()
        : function.name();
  }

  /** An object from each caller to its callees, all sorted. */
  public static String toJson(CollectedData data) throws IOException {
    Map<String, Set<String>> callees = new TreeMap<>();
    for (Collected<Edge> edge : data.get(CallMap.class)) {
      callees
          .computeIfAbsent(edge.value().caller(), caller -> new TreeSet<>())
          .add(edge.value().callee());
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      for (Map.Entry<String, Set<String>> caller : callees.entrySet()) {
        json.writeFieldName(caller.getKey());
        json.writeArray(caller.getValue().toArray(String[]::new), 0, caller.getValue().size());
      }
      json.writeEndObject();
    }
    return text.toString();
  }
}
