package dev.howdah.internal.knowledge.support;

import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;

/** Reads a set of names that is written as text, with white space between them. */
public final class Words {
  private Words() {}

  public static Set<String> of(String text) {
    Set<String> words = new HashSet<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return Set.copyOf(words);
  }
}
