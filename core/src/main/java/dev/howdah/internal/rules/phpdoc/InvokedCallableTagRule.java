package dev.howdah.internal.rules.phpdoc;

import dev.howdah.event.InFunction;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.declared.DeclaredSignatures;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Parameter;
import java.util.List;

/** A tag that says when a callable is invoked names a parameter that can be one. */
final class InvokedCallableTagRule extends GatheringRule<InFunction> {
  InvokedCallableTagRule() {
    super(
        InFunction.class,
        2,
        "parameter.notFound",
        "paramImmediatelyInvokedCallable.nonCallable",
        "paramLaterInvokedCallable.nonCallable");
  }

  @Override
  protected void check(InFunction declaration, Scope scope, Complaints complaints) {
    ResolvedDoc doc = TagTypeCheck.ownDoc(declaration, scope, "-invoked-callable");
    if (doc == null) {
      return;
    }
    List<Parameter> parameters = DeclaredSignatures.of(declaration).parameters();
    doc.immediatelyInvokedCallables()
        .forEach(
            (name, immediate) -> {
              String when = immediate ? "immediately" : "later";
              String tag = "PHPDoc tag @param-" + when + "-invoked-callable";
              int index = DeclaredSignatures.indexOf(parameters, name);
              if (index < 0) {
                complaints.add(
                    "parameter.notFound", tag + " references unknown parameter: $" + name);
              } else if (parameters.get(index).nativeType().isCallable().no()) {
                complaints.add(
                    "param" + Wording.capitalize(when) + "InvokedCallable.nonCallable",
                    tag
                        + " is for parameter $"
                        + name
                        + " with non-callable type "
                        + Naming.type(parameters.get(index).nativeType())
                        + ".");
              }
            });
  }
}
