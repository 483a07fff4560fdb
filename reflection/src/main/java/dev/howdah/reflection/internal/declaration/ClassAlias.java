package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.StringLiteral;
import dev.howdah.php.internal.text.Ascii;
import org.jspecify.annotations.Nullable;

/** A call of {@code class_alias} with constant arguments. */
public record ClassAlias(String original, String alias) {
  /** Null when the call is of something else, or its arguments are not constant. */
  public static @Nullable ClassAlias of(FuncCall call) {
    if (!SummaryReader.isCallOf(call, "class_alias")) {
      return null;
    }
    String original = className(call.args().get(0).value());
    String alias = className(call.args().get(1).value());
    return original == null || alias == null ? null : new ClassAlias(original, alias);
  }

  private static @Nullable String className(Expr argument) {
    if (argument instanceof StringLiteral literal) {
      return Qualified.unrooted(literal.value());
    }
    return argument instanceof ClassConstFetch fetch
            && fetch.classRef() instanceof Name name
            && !name.isSpecial()
            && fetch.name() instanceof Identifier member
            && Ascii.equalsLower(member.name(), "class")
        ? name.resolved()
        : null;
  }
}
