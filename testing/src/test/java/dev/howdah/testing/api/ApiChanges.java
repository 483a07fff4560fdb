package dev.howdah.testing.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The difference between two listings, as diff lines. */
record ApiChanges(List<String> incompatible, List<String> compatible) {
  static ApiChanges between(List<String> promised, List<String> actual) {
    Set<String> before = new HashSet<>(promised);
    Set<String> after = new HashSet<>(actual);
    Set<String> knownTypes = promised.stream().map(ApiChanges::typeOf).collect(Collectors.toSet());
    List<String> incompatible = new ArrayList<>();
    List<String> compatible = new ArrayList<>();
    promised.stream()
        .filter(line -> !after.contains(line))
        .forEach(line -> incompatible.add("- " + line));
    for (String line : actual) {
      if (!before.contains(line)) {
        boolean burdensUsers =
            line.endsWith(ApiSignatures.REQUIRED) && knownTypes.contains(typeOf(line));
        (burdensUsers ? incompatible : compatible).add("+ " + line);
      }
    }
    return new ApiChanges(incompatible, compatible);
  }

  String diff() {
    return Stream.concat(incompatible.stream(), compatible.stream())
        .sorted(Comparator.comparing(line -> line.substring(2)))
        .collect(Collectors.joining("\n"));
  }

  private static String typeOf(String line) {
    return line.substring(0, line.indexOf(':') + 1);
  }
}
