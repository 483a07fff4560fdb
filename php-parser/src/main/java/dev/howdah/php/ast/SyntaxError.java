package dev.howdah.php.ast;

/** A place where the source is not PHP, with its byte offsets. */
public final class SyntaxError {
  private final String message;
  private final int start;
  private final int end;

  private SyntaxError(String message, int start, int end) {
    this.message = message;
    this.start = start;
    this.end = end;
  }

  public static SyntaxError of(String message, int start, int end) {
    return new SyntaxError(message, start, end);
  }

  public String message() {
    return message;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  @Override
  public String toString() {
    return message + " at offset " + start;
  }
}
