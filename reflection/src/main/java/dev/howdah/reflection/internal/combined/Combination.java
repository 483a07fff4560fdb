package dev.howdah.reflection.internal.combined;

import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.Visibility;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How the members that several classes have under one name make up one member. */
public enum Combination {
  /** Of a union: it may be any of them. */
  ANY_OF,
  /** Of an intersection: it is all of them at once. */
  ALL_OF;

  /**
   * Whether the test is sure to hold: for each member of a union, or for one of an intersection.
   */
  <M> boolean holds(List<M> members, Predicate<M> test) {
    boolean needsAll = this == ANY_OF;
    for (M member : members) {
      if (test.test(member) != needsAll) {
        return !needsAll;
      }
    }
    return needsAll;
  }

  /** The narrowest in a union, and the widest in an intersection. */
  Visibility visibility(List<? extends MemberReflection> members) {
    Visibility result = members.get(0).visibility();
    for (MemberReflection member : members) {
      if ((member.visibility().compareTo(result) < 0) == (this == ANY_OF)) {
        result = member.visibility();
      }
    }
    return result;
  }

  /** One type for a part of the members; null unless it {@link #holds} that they have the part. */
  <M> @Nullable Type type(List<M> members, Function<M, @Nullable Type> part) {
    List<Type> types = present(members, part);
    if (this == ANY_OF) {
      return types.size() == members.size() ? Types.union(types) : null;
    }
    return types.isEmpty() ? null : Types.intersect(types);
  }

  static <M> List<Type> present(List<M> members, Function<M, @Nullable Type> part) {
    List<Type> types = new ArrayList<>(members.size());
    for (M member : members) {
      Type type = part.apply(member);
      if (type != null) {
        types.add(type);
      }
    }
    return types;
  }
}
