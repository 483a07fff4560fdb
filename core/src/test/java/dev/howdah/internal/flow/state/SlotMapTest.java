package dev.howdah.internal.flow.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SlotMapTest {
  @Property(seed = "1", tries = 200)
  void mergeAgreesWithPlainMaps(
      @ForAll List<@IntRange(max = 5000) Integer> common,
      @ForAll List<@IntRange(max = 40) Integer> ours,
      @ForAll List<@IntRange(max = 70000) Integer> theirs) {
    SlotMap<String> base = fill(SlotMap.empty(), common, "c");
    SlotMap<String> merged =
        fill(base, ours, "o")
            .merge(fill(base, theirs, "t"), (slot, left, right) -> left + "+" + right);

    Map<Integer, String> expected = new TreeMap<>();
    for (int slot : Stream.of(common, ours, theirs).flatMap(List::stream).toList()) {
      String shared = common.contains(slot) ? "c" : null;
      boolean touched = ours.contains(slot) || theirs.contains(slot);
      expected.put(
          slot,
          touched
              ? (ours.contains(slot) ? "o" : shared) + "+" + (theirs.contains(slot) ? "t" : shared)
              : "c");
    }
    Map<Integer, String> actual = new TreeMap<>();
    merged.forEach(actual::put);
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void mergeLooksOnlyAtWhatChanged() {
    SlotMap<String> base = fill(SlotMap.empty(), IntStream.range(0, 1000).boxed().toList(), "c");
    List<Integer> asked = new ArrayList<>();
    SlotMap<String> merged =
        base.put(7, "x")
            .merge(
                base.put(900, null),
                (slot, ours, theirs) -> {
                  asked.add(slot);
                  return theirs;
                });
    assertThat(asked).containsExactly(7, 900);
    assertThat(merged.get(900)).isNull();
    assertThat(base.get(900)).isEqualTo("c");
  }

  private static SlotMap<String> fill(SlotMap<String> start, List<Integer> slots, String value) {
    SlotMap<String> map = start;
    for (int slot : slots) {
      map = map.put(slot, value);
    }
    return map;
  }
}
