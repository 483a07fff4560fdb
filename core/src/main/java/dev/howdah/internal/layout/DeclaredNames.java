package dev.howdah.internal.layout;

import dev.howdah.php.internal.text.Ascii;
import java.util.HashSet;
import java.util.Set;

/**
 * The symbols that a file may declare, found at a fraction of the cost of parsing it. It may name
 * too many, such as a method without a modifier, since the file is parsed before one is believed.
 */
final class DeclaredNames {
  static final char CLASS = 'c';
  static final char FUNCTION = 'f';
  static final char CONSTANT = 'k';

  private final WordScanner words;
  private final Set<String> keys = new HashSet<>();
  private String namespace = "";
  private int token;

  private DeclaredNames(byte[] source) {
    words = new WordScanner(source);
  }

  static Set<String> in(byte[] source) {
    DeclaredNames names = new DeclaredNames(source);
    names.scan();
    return names.keys;
  }

  static String key(char kind, String name) {
    return kind + Ascii.toLower(name);
  }

  /** The key of a name that a call spells out, where its namespace is not plain to see. */
  static String keyInAnyNamespace(char kind, String name) {
    return key(kind, "*" + name.substring(name.lastIndexOf('\\') + 1));
  }

  private void scan() {
    advance();
    while (token != WordScanner.END) {
      if (token != WordScanner.WORD) {
        advance();
      } else if (words.is("public")
          || words.is("private")
          || words.is("protected")
          || words.is("static")) {
        if (advance() == WordScanner.WORD && (words.is("function") || words.is("const"))) {
          advance();
        }
      } else {
        word();
      }
    }
  }

  private void word() {
    if (words.is("class") || words.is("interface") || words.is("trait") || words.is("enum")) {
      advance();
      declare(CLASS);
    } else if (words.is("function")) {
      if (advance() == '&') {
        advance();
      }
      declare(FUNCTION);
    } else if (words.is("const")) {
      constants();
    } else if (words.is("namespace")) {
      namespace();
    } else if (words.is("define")) {
      arguments(CONSTANT, ',');
    } else if (words.is("class_alias")) {
      arguments(CLASS, ';');
    } else {
      advance();
    }
  }

  private void namespace() {
    String name = "";
    if (advance() == WordScanner.WORD) {
      name = words.text() + "\\";
      advance();
    }
    if (token == '{' || (token == ';' && !name.isEmpty())) {
      namespace = name;
    }
  }

  private void constants() {
    advance();
    declare(CONSTANT);
    while (token != ';' && token != '{' && token != WordScanner.END) {
      boolean separates = token == ',';
      advance();
      if (separates) {
        declare(CONSTANT);
      }
    }
  }

  private void arguments(char kind, char last) {
    if (advance() != '(') {
      return;
    }
    while (advance() != last && token != ';' && token != '{' && token != WordScanner.END) {
      if (token == WordScanner.STRING || token == WordScanner.WORD) {
        keys.add(keyInAnyNamespace(kind, words.text()));
      }
    }
  }

  private void declare(char kind) {
    if (token == WordScanner.WORD) {
      keys.add(key(kind, namespace + words.text()));
    }
  }

  private int advance() {
    token = words.next();
    return token;
  }
}
