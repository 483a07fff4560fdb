package dev.howdah.php;

import static org.assertj.core.api.Assertions.assertThat;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.PhpFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExprsTest {
  private final PhpFile file =
      PhpParser.parse("<?php $a->run(...);".getBytes(StandardCharsets.UTF_8), 80400);
  private final Expr origin = ((ExpressionStmt) file.statements().get(0)).expr();
  private final Exprs exprs = Exprs.at(origin);

  @Test
  void anExpressionHasTheRangeOfItsOriginAndNoId() {
    Expr built = exprs.offset(exprs.property(exprs.variable("this"), "rows"), exprs.integer(0));
    assertThat(ExprPrinter.print(built)).isEqualTo("$this->rows[0]");
    assertThat(List.of(built.start(), built.end(), built.id())).containsExactly(6, 18, -1);
  }

  @Test
  void invokingAFirstClassCallableCallsWhatItNames() {
    List<Arg> args =
        List.of(Exprs.argument(exprs.string("x")), Exprs.unpacked(exprs.variable("b")));
    assertThat(ExprPrinter.print(exprs.invocation(origin, args))).isEqualTo("$a->run('x', ...$b)");
    assertThat(ExprPrinter.print(exprs.invocation(exprs.variable("f"), args)))
        .isEqualTo("$f('x', ...$b)");
  }
}
