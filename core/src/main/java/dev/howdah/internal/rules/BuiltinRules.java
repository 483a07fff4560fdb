package dev.howdah.internal.rules;

import dev.howdah.internal.rules.arrays.ArrayRules;
import dev.howdah.internal.rules.calls.CallRules;
import dev.howdah.internal.rules.conditions.ConditionRules;
import dev.howdah.internal.rules.deadcode.DeadCodeRules;
import dev.howdah.internal.rules.debug.DebugRules;
import dev.howdah.internal.rules.exceptions.ExceptionRules;
import dev.howdah.internal.rules.fields.FieldRules;
import dev.howdah.internal.rules.functions.BuiltinCallRules;
import dev.howdah.internal.rules.generics.GenericsRules;
import dev.howdah.internal.rules.internaltag.InternalTagRules;
import dev.howdah.internal.rules.members.MemberAccessRules;
import dev.howdah.internal.rules.missing.MissingTypeRules;
import dev.howdah.internal.rules.operators.OperatorRules;
import dev.howdah.internal.rules.overriding.OverridingRules;
import dev.howdah.internal.rules.phpdoc.PhpDocRules;
import dev.howdah.internal.rules.purity.PurityRules;
import dev.howdah.internal.rules.readonly.ReadOnlyRules;
import dev.howdah.internal.rules.returns.ReturnRules;
import dev.howdah.internal.rules.signatures.SignatureRules;
import dev.howdah.internal.rules.structure.StructureRules;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.internal.rules.symbols.SymbolUseRules;
import dev.howdah.internal.rules.toowide.TooWideTypeRules;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Every built-in rule that the parameters allow, by family. The caller filters by level. */
public final class BuiltinRules {
  private BuiltinRules() {}

  public static List<ProjectRule> acrossFiles() {
    return DeadCodeRules.acrossFiles();
  }

  public static List<Rule<?>> all(RuleContext context) {
    List<Rule<?>> all = new ArrayList<>();
    all.addAll(DebugRules.all());
    all.addAll(StructureRules.all(context));
    all.addAll(SignatureRules.all(context));
    all.addAll(FieldRules.all(context));
    all.addAll(OverridingRules.all(context));
    all.addAll(PhpDocRules.all(context));
    all.addAll(GenericsRules.all(context));
    all.addAll(MissingTypeRules.all(context));
    all.addAll(ConditionRules.all(context));
    all.addAll(DeadCodeRules.all(context));
    all.addAll(ExceptionRules.all(context));
    all.addAll(PurityRules.all());
    all.addAll(ReadOnlyRules.all(context));
    all.addAll(TooWideTypeRules.all(context));
    all.addAll(CallRules.all(context));
    all.addAll(BuiltinCallRules.all(context));
    all.addAll(MemberAccessRules.all(context));
    all.addAll(SymbolUseRules.all(context));
    all.addAll(ReturnRules.all(context));
    all.addAll(ArrayRules.all(context));
    all.addAll(OperatorRules.all(context));
    all.addAll(InternalTagRules.all(context));
    return all;
  }
}
