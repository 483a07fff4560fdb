package dev.howdah.internal.rules.support.classes;

import dev.howdah.reflection.ClassReflection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Selections among the ancestors of a class. */
public final class Ancestry {
  private Ancestry() {}

  /** The traits that the class, its parents and those traits use. */
  public static Collection<ClassReflection> allTraits(ClassReflection type) {
    Map<String, ClassReflection> found = new LinkedHashMap<>();
    addTraits(type, found);
    for (ClassReflection parent : type.parents()) {
      addTraits(parent, found);
    }
    return found.values();
  }

  private static void addTraits(ClassReflection user, Map<String, ClassReflection> found) {
    for (ClassReflection trait : user.traits()) {
      if (found.putIfAbsent(trait.name(), trait) == null) {
        addTraits(trait, found);
      }
    }
  }

  /** The interfaces in its own list that it does not have already through another ancestor. */
  public static List<ClassReflection> newInterfaces(ClassReflection type) {
    List<ClassReflection> direct = type.directInterfaces();
    if (direct.isEmpty()) {
      return direct;
    }
    ClassReflection parent = type.parent();
    Set<String> inherited = new HashSet<>();
    for (ClassReflection other : direct) {
      for (ClassReflection ancestor : other.interfaces()) {
        inherited.add(ancestor.name());
      }
    }
    List<ClassReflection> fresh = new ArrayList<>(direct);
    fresh.removeIf(
        candidate ->
            inherited.contains(candidate.name())
                || (parent != null && parent.isA(candidate.name())));
    return fresh;
  }
}
