package dev.howdah.internal.knowledge.crypto;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.Words;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Set;

/** The digests, which fail for an unknown algorithm. */
final class HashExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  /** Read on first use. */
  private static final class Algorithms {
    static final Set<String> CRYPTOGRAPHIC =
        Words.of(
            """
      md2 md4 md5 sha1 sha224 sha256 sha384 sha512/224 sha512/256 sha512 sha3-224 sha3-256
      sha3-384 sha3-512 ripemd128 ripemd160 ripemd256 ripemd320 whirlpool tiger128,3 tiger160,3
      tiger192,3 tiger128,4 tiger160,4 tiger192,4 snefru snefru256 gost gost-crypto haval128,3
      haval160,3 haval192,3 haval224,3 haval256,3 haval128,4 haval160,4 haval192,4 haval224,4
      haval256,4 haval128,5 haval160,5 haval192,5 haval224,5 haval256,5
      """);
    static final Set<String> CHECKSUMS =
        Words.of(
            """
      adler32 crc32 crc32b crc32c fnv132 fnv1a32 fnv164 fnv1a64 joaat murmur3a murmur3c murmur3f
      xxh32 xxh64 xxh3 xxh128
      """);
  }

  HashExtension() {
    super("hash", "hash_file", "hash_hkdf", "hash_hmac", "hash_hmac_file", "hash_pbkdf2");
  }

  @Override
  public Type returnType(Call call) {
    String name = call.name();
    Type algorithm = CallArguments.type(call, 0);
    Trinary known = KnownStrings.test(algorithm, text -> accepts(name, Ascii.toLower(text)));
    if (known.no()) {
      return Results.failure(call);
    }
    Type digest = new RefinedString().nonFalsy(true).lowercase(isHexadecimal(call)).build();
    Type result =
        name.endsWith("_file")
            ? Types.union(digest, Types.FALSE)
            : Results.either(known, digest, Results.failure(call));
    return algorithm.getConstantStrings().isEmpty() ? Types.benevolent(result) : result;
  }

  /** The functions that take a key refuse mere checksums. */
  private static boolean accepts(String function, String algorithm) {
    boolean keyless = function.equals("hash") || function.equals("hash_file");
    return Algorithms.CRYPTOGRAPHIC.contains(algorithm)
        || (keyless && Algorithms.CHECKSUMS.contains(algorithm));
  }

  private static boolean isHexadecimal(Call call) {
    return switch (call.name()) {
      case "hash", "hash_file" -> CallArguments.isOn(call, 2, false).no();
      case "hash_hmac", "hash_hmac_file" -> CallArguments.isOn(call, 3, false).no();
      case "hash_pbkdf2" -> CallArguments.isOn(call, 5, false).no();
      default -> false;
    };
  }
}
