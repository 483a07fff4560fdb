package dev.howdah.internal.flow.function;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.Parameter;
import dev.howdah.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the place where a closure stands says about it.
 *
 * @param parameters what it will be called with; empty when that is unknown
 * @param thisType what {@code $this} will be; null to keep the enclosing one
 * @param boundTo the classes whose scope it will have
 * @param runsOnce whether it is called exactly once, right where it stands
 */
public record ClosureContext(
    List<Parameter> parameters,
    @Nullable Type thisType,
    List<ClassReflection> boundTo,
    boolean runsOnce) {
  public static final ClosureContext NONE = new ClosureContext(List.of(), null, List.of(), false);

  /**
   * The type of the argument at this position, or the one that all from there on share; null when
   * there is none.
   */
  @Nullable Type argumentType(int index, boolean andTheRest) {
    if (index >= parameters.size()) {
      Parameter last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
      return last != null && last.isVariadic() ? last.type() : null;
    }
    Type type = parameters.get(index).type();
    for (int i = index + 1; andTheRest && i < parameters.size(); i++) {
      if (!type.equals(parameters.get(i).type())) {
        return null;
      }
    }
    return type;
  }
}
