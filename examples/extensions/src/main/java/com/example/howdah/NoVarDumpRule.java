package com.example.howdah;

import dev.howdah.php.ast.FuncCall;
import dev.howdah.rule.Rule;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import java.util.List;

/** Forbids PHP's {@code var_dump}, under whatever name it is imported. */
public final class NoVarDumpRule implements Rule<FuncCall> {
  @Override
  public Class<FuncCall> nodeType() {
    return FuncCall.class;
  }

  @Override
  public List<RuleError> processNode(FuncCall node, Scope scope) {
    Call call = scope.getCall(node);
    if (call == null || !call.name().equals("var_dump")) {
      return List.of();
    }
    return List.of(
        RuleErrorBuilder.message("Do not leave var_dump() in the code.")
            .identifier("example.varDump")
            .tip("Use the logger.")
            .range(node.callee())
            .build());
  }
}
