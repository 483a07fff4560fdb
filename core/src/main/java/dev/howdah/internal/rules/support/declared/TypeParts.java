package dev.howdah.internal.rules.support.declared;

import dev.howdah.types.ClassInstance;
import dev.howdah.types.Type;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions about the pieces of a declared type. */
public final class TypeParts {
  private TypeParts() {}

  /** The class, when this very type is one known class and not a combination or a template. */
  public static @Nullable ClassInstance instance(Type type) {
    if (type.isUnion() || type.asTemplate() != null || type.asConditional() != null) {
      return null;
    }
    List<ClassInstance> classes = type.getObjectClasses();
    return classes.size() == 1 && type.intersectionMembers().size() == 1 ? classes.get(0) : null;
  }

  /** Whether some part has no meaning, or describes no value although it is not {@code never}. */
  public static boolean isUnresolvable(Type type) {
    return type.anyPart(part -> part.isError() || (part.isNever() && !part.isExplicitNever()));
  }

  /** Passes the type and then each of its parts, at any depth, to the action. */
  public static void forEach(Type type, Consumer<Type> action) {
    action.accept(type);
    type.mapParts(
        part -> {
          forEach(part, action);
          return part;
        });
  }
}
