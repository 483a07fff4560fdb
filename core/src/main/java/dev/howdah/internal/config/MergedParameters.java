package dev.howdah.internal.config;

import dev.howdah.internal.neon.NeonValue;
import dev.howdah.internal.neon.NeonValue.Item;
import dev.howdah.internal.neon.NeonValue.Items;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The {@code parameters} sections of several files merged into one, by dotted name and not yet
 * checked.
 */
final class MergedParameters {
  private final Map<String, Item> entries = new LinkedHashMap<>();
  private final Set<String> replaced = new HashSet<>();

  /** Each with the place of the key that last set it. */
  Map<String, Item> entries() {
    return entries;
  }

  /** Whether {@code name!} dropped the default too. */
  boolean isReplaced(String name) {
    return replaced.contains(name);
  }

  /** Lists are appended, maps are merged, and scalars and keys that end in {@code !} replace. */
  void add(NeonValue section) {
    addGroup("", section);
  }

  private void addGroup(String group, NeonValue section) {
    if (section.isNull()) {
      return;
    }
    if (!(section instanceof Items items)) {
      throw section.error(
          "'" + (group.isEmpty() ? "parameters" : group) + "' must hold keys and their values.");
    }
    List<Item> unnamed = new ArrayList<>();
    for (Item item : items.items()) {
      if (item.key() == null) {
        unnamed.add(item);
      } else {
        addEntry(group.isEmpty() ? item.key() : group + "." + item.key(), item);
      }
    }
    if (unnamed.isEmpty()) {
      return;
    }
    if (!group.equals("excludePaths")) {
      throw unnamed.get(0).start().error("Expected a key here, not a list item.");
    }
    addEntry(
        "excludePaths.analyseAndScan",
        new Item(section, null, new Items(section.file(), section.line(), unnamed)));
  }

  private void addEntry(String key, Item item) {
    String name = withoutMark(key);
    if (!name.equals(key)) {
      entries.keySet().removeIf(known -> known.equals(name) || known.startsWith(name + "."));
      replaced.add(name);
    }
    if (Parameters.isGroup(name)) {
      addGroup(name, item.value());
    } else {
      Item earlier = entries.get(name);
      entries.put(
          name,
          new Item(
              item.start(),
              name,
              earlier == null ? item.value() : merge(earlier.value(), item.value())));
    }
  }

  private static NeonValue merge(NeonValue earlier, NeonValue later) {
    if (!(earlier instanceof Items base) || !(later instanceof Items added)) {
      return later.isNull() && earlier instanceof Items ? earlier : later;
    }
    List<Item> merged = new ArrayList<>(base.items());
    for (Item item : added.items()) {
      String key = item.key();
      int index = key == null ? -1 : indexOf(merged, withoutMark(key));
      if (key == null || index < 0) {
        merged.add(item);
      } else {
        merged.set(
            index,
            key.endsWith("!")
                ? item
                : new Item(item.start(), key, merge(merged.get(index).value(), item.value())));
      }
    }
    return new Items(later.file(), later.line(), merged);
  }

  private static int indexOf(List<Item> items, String name) {
    for (int i = 0; i < items.size(); i++) {
      String key = items.get(i).key();
      if (key != null && withoutMark(key).equals(name)) {
        return i;
      }
    }
    return -1;
  }

  static String withoutMark(String key) {
    return key.endsWith("!") ? key.substring(0, key.length() - 1) : key;
  }
}
