package dev.howdah.internal.knowledge.crypto;

import dev.howdah.extension.ParameterOutTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Parameter;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;

/** {@code openssl_encrypt} fills its tag only with a cipher that authenticates. */
final class CipherTagExtension extends NamedFunctions implements ParameterOutTypeExtension {
  CipherTagExtension() {
    super("openssl_encrypt");
  }

  @Override
  public Type outType(Call call, Parameter parameter) {
    Trinary tagged = KnownStrings.test(CallArguments.type(call, 1), Ciphers::isAuthenticated);
    return Results.either(tagged, Types.NON_EMPTY_STRING, Types.NULL);
  }
}
