package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Reflecting what is known to exist throws nothing. */
final class ReflectionConstructorExtension implements DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    List<Callee> callees = new ArrayList<>();
    for (String name :
        List.of(
            "ReflectionClass",
            "ReflectionFunction",
            "ReflectionMethod",
            "ReflectionProperty",
            "ReflectionClassConstant")) {
      callees.addAll(Callee.methods(name, "__construct"));
    }
    return callees;
  }

  @Override
  public @Nullable Type throwType(Call call) {
    Type subject = CallArguments.plainType(call, 0);
    if (subject == null || !(call.callee() instanceof MethodReflection constructor)) {
      return null;
    }
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    boolean exists =
        switch (constructor.declaringClass().name()) {
          case "ReflectionClass" ->
              Types.union(Types.OBJECT, Types.CLASS_STRING).isSuperTypeOf(subject).yes();
          case "ReflectionFunction" ->
              subject.isObject().yes()
                  || KnownStrings.allMatch(
                      subject,
                      name -> reflection.findFunction(QualifiedNames.unrooted(name)) != null);
          case "ReflectionMethod" ->
              hasMembers(call, subject, (owner, name) -> owner.findNativeMethod(name) != null);
          case "ReflectionProperty" ->
              hasMembers(call, subject, (owner, name) -> owner.findNativeProperty(name) != null);
          case "ReflectionClassConstant" ->
              hasMembers(call, subject, (owner, name) -> owner.findConstant(name) != null);
          default -> false;
        };
    return exists ? Types.VOID : null;
  }

  private static boolean hasMembers(
      Call call, Type subject, BiPredicate<ClassReflection, String> has) {
    Type names = call.argumentType(1, Types.MIXED);
    for (Type member : subject.unionMembers()) {
      List<ClassReflection> owners =
          call.scope()
              .getReflectionProvider()
              .classesOf(member.getObjectTypeOrClassStringObjectType());
      if (owners.stream()
          .noneMatch(owner -> KnownStrings.allMatch(names, name -> has.test(owner, name)))) {
        return false;
      }
    }
    return true;
  }
}
