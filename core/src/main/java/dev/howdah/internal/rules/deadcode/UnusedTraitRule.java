package dev.howdah.internal.rules.deadcode;

import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.rule.Collected;
import dev.howdah.rule.CollectedData;
import dev.howdah.rule.Collector;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.RuleErrorBuilder;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every trait is used, since its code is only analysed as part of a class. */
final class UnusedTraitRule implements ProjectRule {
  @Override
  public RuleMetadata metadata() {
    return RuleMetadata.level(4, "trait.unused");
  }

  @Override
  public List<Collector<?, ?>> collectors() {
    return List.of(new DeclaredTraits(), new UsedTraits());
  }

  @Override
  public void process(CollectedData data, Reporter reporter) {
    if (!data.coversDirectories()) {
      return;
    }
    Set<String> used = new HashSet<>();
    for (Collected<List<String>> use : data.get(UsedTraits.class)) {
      used.addAll(use.value());
    }
    for (Collected<List<String>> trait : data.get(DeclaredTraits.class)) {
      String name = trait.value().get(0);
      if (!used.contains(Ascii.toLower(name))) {
        reporter.report(
            trait,
            RuleErrorBuilder.message("Trait " + name + " is used zero times and is not analysed.")
                .identifier("trait.unused")
                .range(
                    Integer.parseInt(trait.value().get(1)), Integer.parseInt(trait.value().get(2)))
                .build());
      }
    }
  }

  /** A trait's name, with the offsets at which that name starts and ends. */
  private static final class DeclaredTraits implements Collector<ClassDecl, List<String>> {
    @Override
    public Class<ClassDecl> nodeType() {
      return ClassDecl.class;
    }

    @Override
    public @Nullable List<String> processNode(ClassDecl node, Scope scope) {
      String name = node.qualifiedName();
      Node written = Naming.nameOf(node);
      return node.classKind() != ClassKind.TRAIT || name == null
          ? null
          : List.of(name, Integer.toString(written.start()), Integer.toString(written.end()));
    }
  }

  private static final class UsedTraits implements Collector<TraitUseDecl, List<String>> {
    @Override
    public Class<TraitUseDecl> nodeType() {
      return TraitUseDecl.class;
    }

    @Override
    public List<String> processNode(TraitUseDecl use, Scope scope) {
      return use.traits().stream().map(name -> Ascii.toLower(name.resolved())).toList();
    }
  }
}
