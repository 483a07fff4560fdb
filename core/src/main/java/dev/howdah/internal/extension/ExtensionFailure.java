package dev.howdah.internal.extension;

import dev.howdah.extension.Extension;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries what an extension threw to the code that knows the file and the line. */
public final class ExtensionFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private ExtensionFailure(Extension culprit, Throwable cause) {
    super("Internal error in " + culprit.getClass().getName() + ": " + cause, cause);
    setStackTrace(cause.getStackTrace());
  }

  /**
   * Blames an extension, unless another that it called is blamed already.
   *
   * @throws CancellationException if that is what was thrown, since it is no fault
   */
  public static ExtensionFailure of(Extension culprit, Throwable thrown) {
    if (thrown instanceof CancellationException cancellation) {
      throw cancellation;
    }
    return thrown instanceof ExtensionFailure known ? known : new ExtensionFailure(culprit, thrown);
  }

  /** Gives the extension's answer, or throws its failure. */
  public static <T extends @Nullable Object> T guard(Extension extension, Supplier<T> question) {
    try {
      return question.get();
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      throw of(extension, thrown);
    }
  }

  /** The message for any failure, which names the extension if one is to blame. */
  public static String describe(Throwable failure) {
    return failure instanceof ExtensionFailure
        ? String.valueOf(failure.getMessage())
        : "Internal error: " + failure;
  }
}
