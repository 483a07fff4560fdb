package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code class_implements} and its kin fail only for a class that cannot be loaded. */
final class ClassAncestryExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ClassAncestryExtension() {
    super("class_implements", "class_parents", "class_uses");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type subject = CallArguments.plainType(call, 0);
    if (subject == null) {
      return null;
    }
    Type declared = Results.declared(call);
    if (subject.isObject().yes()) {
      return Types.remove(declared, Types.FALSE);
    }
    if (CallArguments.isOn(call, 1, true).yes()
        && Types.union(Types.OBJECT, Types.CLASS_STRING).isSuperTypeOf(subject).yes()) {
      return Types.benevolent(declared);
    }
    return subject.isObject().or(subject.isClassString()).no() ? Types.FALSE : null;
  }
}
