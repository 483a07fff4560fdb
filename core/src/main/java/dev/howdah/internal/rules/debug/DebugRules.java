package dev.howdah.internal.rules.debug;

import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.Rule;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.List;

/** The functions with which PHP code asks the analyser what it knows. */
public final class DebugRules {
  private DebugRules() {}

  public static List<Rule<?>> all() {
    return List.of(new TypeAssertionRule(), new DumpTypeRule(), new DebugScopeRule());
  }

  /** The lower-case name of the called function within the {@code PHPStan} namespace, or empty. */
  static String calledName(FuncCall call, Scope scope) {
    Call resolved = scope.getCall(call);
    return resolved != null && resolved.name().startsWith("phpstan\\")
        ? resolved.name().substring("phpstan\\".length())
        : "";
  }
}
