package dev.howdah.internal.flow.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from small dense integers. Two maps that descend from one share their untouched
 * subtrees, so comparing or merging them costs only what changed; a hash trie cannot offer that.
 */
public final class SlotMap<V> {
  private static final int BITS = 4;
  private static final int WIDTH = 1 << BITS;
  private static final int MASK = WIDTH - 1;

  private final @Nullable Object @Nullable [] root;
  private final int shift;

  private SlotMap(@Nullable Object @Nullable [] root, int shift) {
    this.root = root;
    this.shift = shift;
  }

  public static <V> SlotMap<V> empty() {
    return new SlotMap<>(null, 0);
  }

  /** Decides one slot in which two maps differ; null leaves it empty. */
  public interface Merger<V> {
    @Nullable V merge(int slot, @Nullable V ours, @Nullable V theirs);
  }

  /** Receives one filled slot. */
  public interface Visitor<V> {
    void visit(int slot, V value);
  }

  public boolean isEmpty() {
    return root == null;
  }

  public @Nullable V get(int slot) {
    if (slot >>> shift >= WIDTH) {
      return null;
    }
    @Nullable Object[] node = root;
    for (int level = shift; level > 0 && node != null; level -= BITS) {
      node = (Object[]) node[(slot >>> level) & MASK];
    }
    return node == null ? null : value(node[slot & MASK]);
  }

  /** The map with the slot set, or emptied when the value is null. */
  public SlotMap<V> put(int slot, @Nullable V value) {
    if (get(slot) == value) {
      return this;
    }
    int height = shift;
    while (slot >>> height >= WIDTH) {
      height += BITS;
    }
    return new SlotMap<>(put(rootAt(height), height, slot, value), height);
  }

  public SlotMap<V> merge(SlotMap<V> other, Merger<V> merger) {
    if (root == other.root) {
      return this;
    }
    int height = Math.max(shift, other.shift);
    @Nullable Object[] merged = merge(rootAt(height), other.rootAt(height), height, 0, merger);
    return merged == root ? this : new SlotMap<>(merged, height);
  }

  public void forEach(Visitor<V> visitor) {
    visit(root, shift, 0, visitor);
  }

  private @Nullable Object @Nullable [] rootAt(int height) {
    @Nullable Object[] node = root;
    for (int level = shift; level < height && node != null; level += BITS) {
      @Nullable Object[] parent = new Object[WIDTH];
      parent[0] = node;
      node = parent;
    }
    return node;
  }

  private static @Nullable Object[] put(
      @Nullable Object @Nullable [] node, int level, int slot, @Nullable Object value) {
    @Nullable Object[] copy = node == null ? new Object[WIDTH] : Arrays.copyOf(node, WIDTH);
    int index = (slot >>> level) & MASK;
    copy[index] = level == 0 ? value : put((Object[]) copy[index], level - BITS, slot, value);
    return copy;
  }

  private @Nullable Object @Nullable [] merge(
      @Nullable Object @Nullable [] ours,
      @Nullable Object @Nullable [] theirs,
      int level,
      int base,
      Merger<V> merger) {
    @Nullable Object[] result = ours;
    for (int i = 0; i < WIDTH; i++) {
      Object left = ours == null ? null : ours[i];
      Object right = theirs == null ? null : theirs[i];
      if (left == right) {
        continue;
      }
      int slot = base | (i << level);
      Object merged =
          level == 0
              ? merger.merge(slot, value(left), value(right))
              : merge((Object[]) left, (Object[]) right, level - BITS, slot, merger);
      if (merged != left) {
        if (result == null) {
          result = new Object[WIDTH];
        } else if (result == ours) {
          result = Arrays.copyOf(result, WIDTH);
        }
        result[i] = merged;
      }
    }
    return result;
  }

  private void visit(@Nullable Object @Nullable [] node, int level, int base, Visitor<V> visitor) {
    for (int i = 0; node != null && i < WIDTH; i++) {
      if (level > 0) {
        visit((Object[]) node[i], level - BITS, base | (i << level), visitor);
      } else {
        V value = value(node[i]);
        if (value != null) {
          visitor.visit(base | i, value);
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // Leaves only ever hold a V.
  private @Nullable V value(@Nullable Object leaf) {
    return (V) leaf;
  }
}
