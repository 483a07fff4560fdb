package dev.howdah.php.internal.lexer;

import dev.howdah.php.internal.text.Ascii;
import dev.howdah.php.internal.text.PhpBytes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Interns the words of one file by their bytes, so that each is decoded and classified once. */
final class WordTable {
  private static final Map<String, PhpToken> KEYWORDS = PhpToken.keywords();

  /** A distinct word, with the place where it first stood. */
  static final class Word {
    final String text;
    private final int start;
    private final int length;
    private final int hash;
    private @Nullable PhpToken token;
    private @Nullable Word next;

    private Word(String text, int start, int length, int hash) {
      this.text = text;
      this.start = start;
      this.length = length;
      this.hash = hash;
    }

    /** Its keyword, or else an identifier. */
    PhpToken token() {
      if (token == null) {
        token = KEYWORDS.getOrDefault(Ascii.toLower(text), PhpToken.IDENTIFIER);
      }
      return token;
    }
  }

  private final byte[] source;
  private @Nullable Word[] buckets = new Word[256];
  private int size;

  WordTable(byte[] source) {
    this.source = source;
  }

  Word intern(int start, int end) {
    int hash = hash(start, end);
    for (Word word = buckets[hash & (buckets.length - 1)]; word != null; word = word.next) {
      if (word.hash == hash && word.length == end - start && sameBytes(word, start)) {
        return word;
      }
    }
    Word word = new Word(PhpBytes.decode(source, start, end), start, end - start, hash);
    if (++size > buckets.length) {
      grow();
    }
    insert(word);
    return word;
  }

  /** FNV-1a. */
  private int hash(int start, int end) {
    int hash = 0x811C9DC5;
    for (int i = start; i < end; i++) {
      hash = (hash ^ source[i]) * 0x01000193;
    }
    return hash ^ (hash >>> 16);
  }

  private boolean sameBytes(Word word, int start) {
    for (int i = 0; i < word.length; i++) {
      if (source[word.start + i] != source[start + i]) {
        return false;
      }
    }
    return true;
  }

  private void insert(Word word) {
    int bucket = word.hash & (buckets.length - 1);
    word.next = buckets[bucket];
    buckets[bucket] = word;
  }

  private void grow() {
    @Nullable Word[] old = buckets;
    buckets = new Word[old.length * 4];
    for (Word first : old) {
      Word word = first;
      while (word != null) {
        Word next = word.next;
        insert(word);
        word = next;
      }
    }
  }
}
