package dev.howdah.internal.rules.calls;

import dev.howdah.internal.rules.support.NodeRule;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.New;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.rule.RuleError;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.scope.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code new static} is only safe where no subclass can change what the constructor takes. */
final class NewStaticRule extends NodeRule<New> {
  NewStaticRule() {
    super(New.class, 0, "new.static");
  }

  @Override
  public List<RuleError> processNode(New node, Scope scope) {
    ClassReflection own = scope.getClassReflection();
    if (own == null
        || !(node.classRef() instanceof Name name && name.isStatic())
        || FixedConstructors.has(own)
        || isDemandedByTrait(scope.getTraitReflection())) {
      return List.of();
    }
    return List.of(
        RuleErrorBuilder.message("Unsafe usage of new static().")
            .identifier("new.static")
            .tip(
                "Make the class or its constructor final, or mark the class @phpstan-consistent-constructor.")
            .build());
  }

  private static boolean isDemandedByTrait(@Nullable ClassReflection trait) {
    MethodReflection constructor = trait == null ? null : trait.constructor();
    return constructor != null && constructor.isAbstract();
  }
}
