package dev.howdah.internal.knowledge.regex;

import dev.howdah.internal.knowledge.regex.syntax.ParsedRegex;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.Operand;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The shapes of the {@code $matches} array for one pattern and one set of flags. */
final class MatchShapes {
  private static final long PATTERN_ORDER = 1;
  private static final long SET_ORDER = 2;
  private static final long OFFSET_CAPTURE = 256;
  private static final long UNMATCHED_AS_NULL = 512;

  /** Alternations with more branches than this get one shape and not one for each branch. */
  private static final int BRANCH_LIMIT = 32;

  private static final Type BLANK = Types.constantString("");

  /** What stands under one group number; {@code certain} when the group takes part. */
  private record Slot(int number, @Nullable String name, Type type, boolean certain) {}

  private final ParsedRegex regex;
  private final List<CaptureGroup> groups;
  private final long flags;

  private MatchShapes(ParsedRegex regex, long flags) {
    this.regex = regex;
    this.groups = CaptureGroup.allOf(regex.root());
    this.flags = flags;
  }

  /** The union of a shape over the call's patterns; null when they or the flags are not known. */
  static @Nullable Type of(Call call, int flagsIndex, Function<MatchShapes, Type> shape) {
    Operand pattern = Operand.of(call, 0);
    Long flags = CallArguments.type(call, flagsIndex, Types.constantInt(0)).intValue();
    if (pattern == null
        || flags == null
        || (flags & ~(PATTERN_ORDER | SET_ORDER | OFFSET_CAPTURE | UNMATCHED_AS_NULL)) != 0) {
      return null;
    }
    return KnownStrings.map(
        RegexPatterns.resolve(call.scope(), pattern.expr()),
        text -> {
          ParsedRegex regex = ParsedRegex.tryParse(text, TargetVersion.of(call));
          return regex == null ? null : shape.apply(new MatchShapes(regex, flags));
        });
  }

  private boolean has(long flag) {
    return (flags & flag) != 0;
  }

  /** After {@code preg_match}, when it is known to have matched or may not have. */
  Type single(boolean matched) {
    List<CaptureGroup> outer = groups.stream().filter(CaptureGroup::topLevel).toList();
    if (outer.size() == 1 && !outer.get(0).path().isEmpty()) {
      return matched && !has(UNMATCHED_AS_NULL)
          ? Types.union(shape(List.of(), true), shape(slots(groups, outer.get(0).path()), true))
          : shape(slots(groups, List.of()), matched);
    }
    return sharesAlternation(outer)
        ? byBranch(outer, matched)
        : shape(slots(groups, List.of()), matched);
  }

  private static boolean sharesAlternation(List<CaptureGroup> outer) {
    for (CaptureGroup group : outer) {
      CaptureGroup.Turn last = group.path().isEmpty() ? null : lastTurn(group);
      if (last == null
          || last.branches() == 0
          || last.branches() > BRANCH_LIMIT
          || last.fork() != lastTurn(outer.get(0)).fork()) {
        return false;
      }
    }
    return !outer.isEmpty();
  }

  private static CaptureGroup.Turn lastTurn(CaptureGroup group) {
    return group.path().get(group.path().size() - 1);
  }

  private Type byBranch(List<CaptureGroup> outer, boolean matched) {
    Set<List<CaptureGroup.Turn>> branches = new LinkedHashSet<>();
    outer.forEach(group -> branches.add(group.path()));
    List<Type> shapes = new ArrayList<>();
    for (List<CaptureGroup.Turn> branch : branches) {
      shapes.add(shape(branchSlots(branch), matched));
    }
    if (outer.get(0).path().size() > 1 || branches.size() < lastTurn(outer.get(0)).branches()) {
      shapes.add(shape(has(UNMATCHED_AS_NULL) ? slots(groups, List.of()) : List.of(), matched));
    }
    return Types.union(shapes);
  }

  /** The groups of earlier branches are blank, and those of later ones are left out. */
  private List<Slot> branchSlots(List<CaptureGroup.Turn> branch) {
    List<Slot> taken =
        slots(
            groups.stream()
                .filter(
                    group ->
                        group.path().get(branch.size() - 1).equals(branch.get(branch.size() - 1)))
                .toList(),
            branch);
    List<Slot> all = new ArrayList<>();
    for (Slot slot : slots(groups, List.of())) {
      int index = slot.number() - taken.get(0).number();
      if (index < 0) {
        all.add(
            new Slot(
                slot.number(), slot.name(), has(UNMATCHED_AS_NULL) ? Types.NULL : BLANK, true));
      } else if (index < taken.size() || has(UNMATCHED_AS_NULL)) {
        all.add(index < taken.size() ? taken.get(index) : slot);
      }
    }
    return all;
  }

  private static List<Slot> slots(List<CaptureGroup> groups, List<CaptureGroup.Turn> taken) {
    Map<Integer, Slot> slots = new TreeMap<>();
    for (CaptureGroup group : groups) {
      slots.merge(
          group.number(),
          new Slot(group.number(), group.name(), group.type(), group.isCertainAfter(taken)),
          (a, b) ->
              new Slot(
                  a.number(),
                  a.name() != null ? a.name() : b.name(),
                  Types.union(a.type(), b.type()),
                  a.certain() || b.certain()));
    }
    return List.copyOf(slots.values());
  }

  /** PHP leaves out the groups after the last one that took part. */
  private static int alwaysPresent(List<Slot> slots) {
    int count = slots.size();
    while (count > 0 && !slots.get(count - 1).certain()) {
      count--;
    }
    return count;
  }

  private Type shape(List<Slot> slots, boolean matched) {
    Type whole =
        matched && !regex.cutsMatch() ? MatchedText.of(regex.root()).filling() : Types.STRING;
    ShapeBuilder shape =
        ShapeBuilder.empty().set(Types.constantInt(0), entry(whole, false), !matched);
    int present = has(UNMATCHED_AS_NULL) ? slots.size() : alwaysPresent(slots);
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      boolean mayBeBlank = !slot.certain() && !has(UNMATCHED_AS_NULL) && i < slots.size() - 1;
      put(
          shape,
          slot,
          entry(
              mayBeBlank ? Types.union(slot.type(), BLANK) : slot.type(),
              !slot.certain() || !matched),
          !matched || i >= present);
    }
    boolean isList =
        regex.marks().isEmpty() && slots.stream().allMatch(slot -> slot.name() == null);
    return isList ? Types.intersect(shape.build(), Types.LIST) : withMark(shape);
  }

  /** After {@code preg_match_all}. */
  Type repeated() {
    List<Slot> slots = slots(groups, List.of());
    boolean bySet = has(SET_ORDER);
    UnaryOperator<Type> column = bySet ? UnaryOperator.identity() : Types::list;
    int present = bySet && !has(UNMATCHED_AS_NULL) ? alwaysPresent(slots) : slots.size();
    ShapeBuilder shape =
        ShapeBuilder.empty().set(Types.constantInt(0), column.apply(entry(Types.STRING, false)));
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      boolean mayBeBlank =
          !slot.certain() && !has(UNMATCHED_AS_NULL) && (!bySet || i < slots.size() - 1);
      put(
          shape,
          slot,
          column.apply(
              entry(mayBeBlank ? Types.union(slot.type(), BLANK) : slot.type(), !slot.certain())),
          i >= present);
    }
    return bySet ? Types.list(withMark(shape)) : withMark(shape);
  }

  private static void put(ShapeBuilder shape, Slot slot, Type value, boolean optional) {
    String name = slot.name();
    if (name != null) {
      shape.set(Types.constantString(name), value, optional);
    }
    shape.set(Types.constantInt(slot.number()), value, optional);
  }

  private Type withMark(ShapeBuilder shape) {
    if (!regex.marks().isEmpty()) {
      shape.set(
          Types.constantString("MARK"),
          Types.union(regex.marks().stream().map(Types::constantString).toList()),
          true);
    }
    return shape.build();
  }

  private Type entry(Type text, boolean mayBeUnmatched) {
    if (!has(OFFSET_CAPTURE)) {
      return mayBeUnmatched && has(UNMATCHED_AS_NULL) ? Types.addNull(text) : text;
    }
    return ShapeBuilder.empty()
        .set(null, has(UNMATCHED_AS_NULL) ? Types.addNull(text) : text)
        .set(null, Types.intRange(-1, Long.MAX_VALUE))
        .build();
  }
}
