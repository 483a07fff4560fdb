package dev.howdah.internal.knowledge.crypto;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The lengths of a cipher's key and vector, which are false only for an unknown cipher. */
final class CipherLengthExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  CipherLengthExtension() {
    super("openssl_cipher_iv_length", "openssl_cipher_key_length");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    return KnownStrings.map(CallArguments.type(call, 0), CipherLengthExtension::length);
  }

  private static @Nullable Type length(String cipher) {
    Trinary exists = Ciphers.exists(cipher);
    if (exists.maybe()) {
      return null;
    }
    return exists.yes() ? Types.INT : Types.FALSE;
  }
}
