package dev.howdah.internal.knowledge.typecheck;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.TypeSpecifyingExtension;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Branch;
import dev.howdah.scope.Call;
import dev.howdah.scope.SpecifiedTypes;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code is_a} and {@code is_subclass_of}. */
final class IsAExtension extends NamedFunctions
    implements TypeSpecifyingExtension, DynamicReturnTypeExtension {
  IsAExtension() {
    super("is_a", "is_subclass_of");
  }

  @Override
  public SpecifiedTypes specifyTypes(Call call, Branch branch) {
    Operand subject = Operand.of(call, 0);
    Type names = CallArguments.plainType(call, 1);
    if (subject == null || names == null || branch == Branch.COMPLETED) {
      return SpecifiedTypes.NONE;
    }
    boolean properOnly = call.name().equals("is_subclass_of");
    Trinary allowsString = CallArguments.isOn(call, 2, properOnly);
    if (branch.falsy()) {
      boolean decisive =
          names.stringValue() != null && !(properOnly && mayBeSameClass(subject.type(), names));
      return decisive
          ? SpecifiedTypes.NONE.isNot(
              subject.expr(), passing(call, subject.type(), names, allowsString.yes()))
          : SpecifiedTypes.NONE;
    }
    Type passing = passing(call, subject.type(), names, !allowsString.no());
    boolean isInconclusive =
        names.stringValue() == null || (properOnly && mayBeSameClass(subject.type(), names));
    // Saying what is known already would make the check look redundant.
    return isInconclusive && passing.isSuperTypeOf(subject.type()).yes()
        ? SpecifiedTypes.NONE
        : SpecifiedTypes.NONE.is(subject.expr(), passing);
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type subject = CallArguments.plainType(call, 0);
    Type names = CallArguments.plainType(call, 1);
    if (subject == null || names == null || call.name().equals("is_a")) {
      return null;
    }
    Trinary allowsString = CallArguments.isOn(call, 2, true);
    if (passing(call, subject, names, !allowsString.no()).isSuperTypeOf(subject).no()) {
      return Types.FALSE;
    }
    return names.stringValue() != null
            && !mayBeSameClass(subject, names)
            && passing(call, subject, names, allowsString.yes()).isSuperTypeOf(subject).yes()
        ? Types.TRUE
        : null;
  }

  /** Whether the subject is declared as the very class, which is no subclass of itself. */
  private static boolean mayBeSameClass(Type subject, Type names) {
    for (Type member : subject.unionMembers()) {
      for (String className : member.getObjectTypeOrClassStringObjectType().getObjectClassNames()) {
        if (isNamed(className, names)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNamed(String className, Type name) {
    String text = name.stringValue();
    return text != null
        && Ascii.equalsLower(className, Ascii.toLower(QualifiedNames.unrooted(text)));
  }

  private static Type passing(Call call, Type subject, Type names, boolean allowsString) {
    List<Type> passing = new ArrayList<>();
    for (Type name : names.unionMembers()) {
      Type object = instancesOf(call, subject, name);
      if (!object.isNever()) {
        passing.add(object);
        if (allowsString) {
          passing.add(object.equals(Types.OBJECT) ? Types.CLASS_STRING : Types.classString(object));
        }
      }
    }
    return Types.union(passing);
  }

  private static Type instancesOf(Call call, Type subject, Type name) {
    String text = name.stringValue();
    if (text == null) {
      return name.isClassString().yes() ? name.getClassStringObjectType() : Types.OBJECT;
    }
    ReflectionProvider reflection = call.scope().getReflectionProvider();
    String className = QualifiedNames.unrooted(text);
    if (call.name().equals("is_subclass_of")) {
      ClassReflection named = reflection.findClass(className);
      Type object = reflection.objectType(className);
      boolean isItself =
          isNamed(className, subject)
              || (subject.equals(Types.exactObject(object)) && !subject.equals(object));
      if ((named != null && named.isFinalByKeyword()) || isItself) {
        return Types.NEVER;
      }
    }
    return reflection.objectType(className);
  }
}
