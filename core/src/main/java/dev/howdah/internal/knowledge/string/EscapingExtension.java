package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** The functions that turn a non-empty string into another. */
final class EscapingExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final long ENT_SUBSTITUTE = 8;

  EscapingExtension() {
    super(
        "addslashes",
        "addcslashes",
        "escapeshellarg",
        "escapeshellcmd",
        "htmlspecialchars",
        "htmlentities",
        "urlencode",
        "urldecode",
        "rawurlencode",
        "rawurldecode",
        "preg_quote");
  }

  @Override
  public Type returnType(Call call) {
    // Without substitution, text that is not valid in its encoding comes back empty.
    boolean mayDrop =
        call.name().startsWith("html")
            && call.argument(1) != null
            && !Flags.has(call, 1, ENT_SUBSTITUTE).yes();
    return mayDrop
        ? Types.STRING
        : new RefinedString().filledLike(CallArguments.type(call, 0)).build();
  }
}
