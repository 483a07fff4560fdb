package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.Frame;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;

/** What a class name in source means within a frame. */
public final class ClassNames {
  private ClassNames() {}

  public static String resolve(Name name, Frame frame) {
    ClassReflection self = frame.self();
    if (self == null || !name.isSpecial()) {
      return name.resolved();
    }
    ClassReflection meant = name.isParent() ? self.parent() : self;
    return meant == null ? name.resolved() : meant.name();
  }

  /** The type of the class's instances; {@code static} stays late-bound. */
  public static Type instanceType(Flow flow, Name name, Frame frame) {
    ClassReflection self = frame.self();
    if (self != null && name.isStatic()) {
      return Types.staticType(self.thisType().withoutStatic());
    }
    return flow.reflection().objectType(resolve(name, frame));
  }

  /** The objects that a value before {@code ::} stands for. */
  public static Type objectsOf(Type value) {
    return value.isMixed() ? value : Types.removeNull(value).getObjectTypeOrClassStringObjectType();
  }

  /**
   * The type on which {@code Name::member} is looked up: an ancestor is seen through {@code $this}.
   */
  public static Type receiverType(Flow flow, Name name, Frame frame) {
    ClassReflection self = frame.self();
    if (self == null || name.isStatic()) {
      return instanceType(flow, name, frame);
    }
    String className = resolve(name, frame);
    if (className.equalsIgnoreCase(self.name())) {
      return self.thisType();
    }
    ClassReflection ancestor = self.isA(className) ? self.findAncestor(className) : null;
    return ancestor == null
        ? flow.reflection().objectType(className)
        : Types.thisType(Substitutions.toArguments(ancestor.type()));
  }
}
