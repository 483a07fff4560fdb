package dev.howdah.types.internal.base;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lets a mapping hand back the very object that it was given when nothing changed. */
public final class Identity {
  private Identity() {}

  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return a == b;
  }

  public static <T> List<T> map(List<T> items, UnaryOperator<T> mapper) {
    List<T> changed = null;
    for (int i = 0; i < items.size(); i++) {
      T mapped = mapper.apply(items.get(i));
      if (!same(mapped, items.get(i))) {
        if (changed == null) {
          changed = new ArrayList<>(items);
        }
        changed.set(i, mapped);
      }
    }
    return changed == null ? items : List.copyOf(changed);
  }
}
