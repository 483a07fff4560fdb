package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.Comparison;
import dev.howdah.extension.ComparisonAwareExtension;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code get_parent_class}: its result, and what a known parent says of the subject. */
final class GetParentClassExtension extends NamedFunctions
    implements DynamicReturnTypeExtension, ComparisonAwareExtension {
  GetParentClassExtension() {
    super("get_parent_class");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Scope scope = call.scope();
    Type subject = call.argumentType(0);
    if (scope.getTraitReflection() != null && (subject == null || subject.isThis())) {
      return null;
    }
    if (subject == null) {
      ClassReflection self = scope.getClassReflection();
      return self == null ? Types.FALSE : parentName(self);
    }
    List<Type> names = new ArrayList<>();
    for (Type member : subject.unionMembers()) {
      List<ClassReflection> classes =
          scope
              .getReflectionProvider()
              .classesOf(member.stringValue() != null ? member.getClassStringObjectType() : member);
      if (classes.size() != 1 || classes.get(0).isInterface()) {
        return null;
      }
      names.add(parentName(classes.get(0)));
    }
    return Types.union(names);
  }

  private static Type parentName(ClassReflection child) {
    ClassHandle parent = child.parentHandle();
    return parent == null ? Types.FALSE : Types.classNameString(parent);
  }

  @Override
  public SpecifiedTypes specifyComparison(Call call, Comparison comparison) {
    Type subject = call.argumentType(0, Types.MIXED);
    return Equalities.byName(
        call, comparison, name -> descendants(call, subject, name), name -> null);
  }

  private static Type descendants(Call call, Type subject, String name) {
    Type object = Results.object(call, QualifiedNames.unrooted(name));
    return subject.isObject().yes() ? object : Types.union(object, Types.classString(object));
  }
}
