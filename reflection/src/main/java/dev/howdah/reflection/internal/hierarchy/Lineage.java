package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.reflection.internal.declaration.ClassSummary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ancestors of a class, found from names alone. An edge that would close a cycle is left out,
 * so everything that is built on this is free of them.
 *
 * @param interfaces all of them, inherited ones too
 * @param all the class and its ancestors by key, nearest first: each class with its traits, and
 *     then the interfaces
 */
record Lineage(
    @Nullable ClassModel parent,
    List<ClassModel> directInterfaces,
    List<ClassModel> interfaces,
    List<ClassModel> traits,
    Map<String, ClassModel> all) {

  static Lineage alone(ClassModel model) {
    return new Lineage(null, List.of(), List.of(), List.of(), Map.of(model.key(), model));
  }

  static Lineage of(ClassModel model) {
    ClassSummary summary = model.summary();

    String parentName = summary.parent();
    List<ClassModel> parents = resolve(model, parentName == null ? List.of() : List.of(parentName));
    List<ClassModel> traits = resolve(model, traitNames(summary));
    List<ClassModel> direct = resolve(model, summary.interfaces());
    // An ancestor of the wrong kind is reported by the rules, and inherits nothing.
    parents.removeIf(
        ancestor ->
            ancestor.summary().kind() == ClassKind.INTERFACE
                || ancestor.summary().kind() == ClassKind.TRAIT);
    traits.removeIf(ancestor -> ancestor.summary().kind() != ClassKind.TRAIT);
    direct.removeIf(ancestor -> ancestor.summary().kind() != ClassKind.INTERFACE);
    direct.addAll(resolve(model, implicitInterfaces(model, traits)));
    return above(model, parents, traits, direct);
  }

  private static Lineage above(
      ClassModel model,
      List<ClassModel> parents,
      List<ClassModel> traits,
      List<ClassModel> direct) {
    Map<String, ClassModel> all = new LinkedHashMap<>();
    all.put(model.key(), model);
    Set<ClassModel> interfaces = new LinkedHashSet<>();
    for (List<ClassModel> group : List.of(traits, parents, direct)) {
      for (ClassModel ancestor : group) {
        Lineage above = ancestor.lineage();
        above.all.forEach(all::putIfAbsent);
        if (ancestor.summary().kind() == ClassKind.INTERFACE) {
          interfaces.add(ancestor);
        }
        interfaces.addAll(above.interfaces);
      }
    }
    return new Lineage(
        parents.isEmpty() ? null : parents.get(0),
        List.copyOf(new LinkedHashSet<>(direct)),
        List.copyOf(interfaces),
        List.copyOf(traits),
        all);
  }

  private static List<String> traitNames(ClassSummary summary) {
    List<String> names = new ArrayList<>();
    for (TraitUseDecl use : summary.traitUses()) {
      for (Name name : use.traits()) {
        names.add(name.resolved());
      }
    }
    return names;
  }

  private static List<String> implicitInterfaces(ClassModel model, List<ClassModel> traits) {
    ClassSummary summary = model.summary();
    if (summary.kind() == ClassKind.ENUM) {
      return summary.backingType() == null
          ? List.of("UnitEnum")
          : List.of("UnitEnum", "BackedEnum");
    }
    boolean stringable = !summary.methodsNamed("__toString").isEmpty();
    for (ClassModel trait : traits) {
      stringable |= trait.members().findMethod("__toString") != null;
    }
    return stringable
            && summary.kind() != ClassKind.TRAIT
            && model.environment().provider().phpVersion() >= 80000
        ? List.of("Stringable")
        : List.of();
  }

  private static List<ClassModel> resolve(ClassModel model, List<String> names) {
    List<ClassModel> found = new ArrayList<>();
    for (String name : names) {
      ClassModel ancestor = model.environment().findModel(name);
      if (ancestor != null && !reaches(ancestor, model) && !found.contains(ancestor)) {
        found.add(ancestor);
      }
    }
    return found;
  }

  private static boolean reaches(ClassModel start, ClassModel target) {
    Set<ClassModel> seen = new HashSet<>();
    Deque<ClassModel> pending = new ArrayDeque<>();
    for (ClassModel model = start; model != null; model = pending.poll()) {
      if (model.key().equals(target.key())) {
        return true;
      }
      if (model.summary().header().site().isBuiltin()) {
        continue;
      }
      List<String> names = traitNames(model.summary());
      names.addAll(model.summary().interfaces());
      if (model.summary().parent() != null) {
        names.add(model.summary().parent());
      }
      for (String name : names) {
        ClassModel ancestor = start.environment().findModel(name);
        if (ancestor != null && seen.add(ancestor)) {
          pending.add(ancestor);
        }
      }
    }
    return false;
  }
}
