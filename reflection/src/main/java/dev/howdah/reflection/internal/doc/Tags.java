package dev.howdah.reflection.internal.doc;

import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.DocVariance;
import dev.howdah.phpdoc.ast.TagPrefix;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Settles which of the tags written for different tools counts. */
final class Tags {
  private Tags() {}

  /** The tags in an order in which later ones override earlier ones. */
  static <T extends DocTag> List<T> byPriority(List<T> tags) {
    if (tags.size() < 2) {
      return tags;
    }
    List<T> sorted = new ArrayList<>(tags);
    sorted.sort(Comparator.comparing(DocTag::prefix));
    return sorted;
  }

  /** Only the tags with the strongest prefix among them. */
  static <T extends DocTag> List<T> strongest(List<T> tags) {
    if (tags.size() < 2) {
      return tags;
    }
    TagPrefix prefix = byPriority(tags).get(tags.size() - 1).prefix();
    List<T> kept = new ArrayList<>(tags);
    kept.removeIf(tag -> tag.prefix() != prefix);
    return kept;
  }

  /** The type of the strongest tag for each key, with the keys in source order. */
  static <T extends DocTag> Map<String, Type> typesByKey(
      List<T> tags, Function<T, String> key, Function<T, Type> type) {
    if (tags.isEmpty()) {
      return Map.of();
    }
    Map<String, Type> types = new LinkedHashMap<>();
    Map<String, TagPrefix> prefixes = new HashMap<>();
    for (T tag : tags) {
      String name = key.apply(tag);
      if (tag.prefix().compareTo(prefixes.getOrDefault(name, TagPrefix.PLAIN)) < 0) {
        continue;
      }
      Type resolved = type.apply(tag);
      if (!isForeign(tag, resolved)) {
        types.put(name, resolved);
        prefixes.put(name, tag.prefix());
      }
    }
    return Collections.unmodifiableMap(types);
  }

  /** A tag for another tool is ignored when it uses a type that has no meaning here. */
  private static boolean isForeign(DocTag tag, Type type) {
    return (tag.prefix() == TagPrefix.PSALM || tag.prefix() == TagPrefix.PHAN)
        && type.anyPart(part -> part.isError() || (part.isNever() && !part.isExplicitNever()));
  }

  static Variance variance(DocVariance written) {
    return switch (written) {
      case INVARIANT -> Variance.INVARIANT;
      case COVARIANT -> Variance.COVARIANT;
      case CONTRAVARIANT -> Variance.CONTRAVARIANT;
      case BIVARIANT -> Variance.BIVARIANT;
    };
  }
}
