package dev.howdah.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about values that can be called. Only Howdah implements it. */
public interface CallableQuestions {
  /** Maybe for a string or an array whose value is unknown. */
  Trinary isCallable();

  /**
   * One signature for each thing that may be called, {@link Signature#UNKNOWN} where nothing is
   * known of it; empty when it is not callable.
   */
  List<Signature> getCallSignatures();

  /** The signature, when this very type is a {@code callable(...)} or a {@code Closure(...)}. */
  @Nullable Signature asSignature();
}
