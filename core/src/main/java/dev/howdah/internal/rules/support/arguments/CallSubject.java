package dev.howdah.internal.rules.support.arguments;

import java.util.function.Supplier;

/**
 * How the messages about a call name what is called.
 *
 * @param name the bare name, such as {@code strlen} or {@code Foo::bar()}; for a callable, the
 *     whole phrase
 */
public record CallSubject(Kind kind, Supplier<String> name) {
  /** The kinds of callee, which differ in wording and in the first half of their identifiers. */
  public enum Kind {
    FUNCTION("function", "function "),
    METHOD("method", "method "),
    STATIC_METHOD("staticMethod", "static method "),
    /** An instance method reached by {@code ::}, as in {@code parent::run()}. */
    SCOPED_METHOD("staticMethod", "method "),
    CALLABLE("callable", ""),
    /** The callable within {@code call_user_func}. */
    FORWARDED("function", ""),
    CONSTRUCTOR("new", "class "),
    ATTRIBUTE("attribute", "attribute class ");

    private final String identifier;
    private final String prefix;

    Kind(String identifier, String prefix) {
      this.identifier = identifier;
      this.prefix = prefix;
    }

    public String identifier(String suffix) {
      return identifier + "." + suffix;
    }

    boolean constructs() {
      return this == CONSTRUCTOR || this == ATTRIBUTE;
    }
  }

  /** Such as {@code static method Foo::bar()} or {@code class Foo constructor}. */
  public String phrase() {
    return kind.prefix + name.get() + (kind.constructs() ? " constructor" : "");
  }

  String callTo() {
    return "call to " + (kind.constructs() ? name.get() + " constructor" : phrase());
  }

  String templateSite() {
    return switch (kind) {
      case CONSTRUCTOR, ATTRIBUTE -> "instantiation of " + kind.prefix + name.get();
      case STATIC_METHOD, SCOPED_METHOD -> "call to method " + phrase();
      default -> callTo();
    };
  }
}
