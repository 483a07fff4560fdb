package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.HaltCompilerStmt;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.util.List;

/** A global constant that is read exists. */
final class UndefinedConstantRule extends NodeRule<ConstFetch> {
  UndefinedConstantRule() {
    super(ConstFetch.class, 1, "constant.notFound");
  }

  @Override
  public List<RuleError> processNode(ConstFetch fetch, Scope scope) {
    Name name = fetch.name();
    String written = Syntax.lastResort(name);
    if (Ascii.equalsLower(written, "null")
        || Ascii.equalsLower(written, "true")
        || Ascii.equalsLower(written, "false")
        || scope.getReflectionProvider().findConstant(name) != null
        || scope.hasExpressionType(fetch).yes()
        || (written.equals("__COMPILER_HALT_OFFSET__") && halts(scope.getSyntax()))) {
      return List.of();
    }
    return List.of(RuleError.of("constant.notFound", "Constant " + written + " not found."));
  }

  private static boolean halts(PhpFile file) {
    return file.statements().stream().anyMatch(statement -> statement instanceof HaltCompilerStmt);
  }
}
