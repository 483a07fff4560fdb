package dev.howdah.internal.rules.deadcode;

import dev.howdah.event.FunctionBody;
import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.code.BodyEffects;
import dev.howdah.rule.Collector;
import dev.howdah.scope.Scope;
import org.jspecify.annotations.Nullable;

/** The functions and methods whose bodies do nothing but compute their result. */
final class InertBodyCollector implements Collector<FunctionBody, String> {
  @Override
  public Class<FunctionBody> nodeType() {
    return FunctionBody.class;
  }

  @Override
  public @Nullable String processNode(FunctionBody body, Scope scope) {
    InFunction declaration = body.declaration();
    return BodyEffects.isInert(body) && !BodyEffects.writesArguments(declaration.signature())
        ? DiscardedCalls.key(declaration.reflection())
        : null;
  }
}
