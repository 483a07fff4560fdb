package dev.howdah.internal.rules.symbols;

import dev.howdah.internal.common.AnalysedSources;
import dev.howdah.internal.common.Lists;
import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.internal.rules.support.Reports;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.support.code.Guards;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Include;
import dev.howdah.rule.RuleError;
import dev.howdah.scope.Scope;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that is included by a constant path exists, seen from the working directory or from the
 * including file.
 */
final class IncludedFileRule extends NodeRule<Include> {
  private final Path workingDirectory;

  private final AnalysedSources sources;

  IncludedFileRule(RuleContext context) {
    super(
        Include.class,
        0,
        "include.fileNotFound",
        "includeOnce.fileNotFound",
        "require.fileNotFound",
        "requireOnce.fileNotFound");
    sources = context.sources();
    workingDirectory = context.config().workingDirectory();
  }

  @Override
  public List<RuleError> processNode(Include include, Scope scope) {
    List<RuleError> errors = List.of();
    for (String path : scope.getType(include.expr()).getConstantStrings()) {
      if (!path.contains("://")
          && !exists(path, scope.getFile())
          && !isGuarded(include.expr(), scope)) {
        String keyword = include.includeKind().keyword();
        errors =
            Lists.concat(
                errors,
                Reports.marking(
                    include.expr(),
                    keyword.replace("_once", "Once") + ".fileNotFound",
                    "Path in "
                        + keyword
                        + "() \""
                        + path
                        + "\" is not a file or it does not exist."));
      }
    }
    return errors;
  }

  private boolean exists(String path, Path including) {
    try {
      return sources.isFile(workingDirectory.resolve(path))
          || sources.isFile(including.resolveSibling(path));
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  private static boolean isGuarded(Expr path, Scope scope) {
    return Guards.passed(scope, "file_exists", path)
        || Guards.passed(scope, "is_file", path)
        || Guards.passed(scope, "is_readable", path);
  }
}
