package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.Set;

final class HashResult extends NamedFunctions implements DynamicReturnTypeExtension {
  private final Set<String> cryptographic =
      ScalarCalls.words(
          """
      md2 md4 md5 sha1 sha224 sha256 sha384 sha512/224 sha512/256 sha512 sha3-224 sha3-256
      sha3-384 sha3-512 ripemd128 ripemd160 ripemd256 ripemd320 whirlpool tiger128,3 tiger160,3
      tiger192,3 tiger128,4 tiger160,4 tiger192,4 snefru snefru256 gost gost-crypto haval128,3
      haval160,3 haval192,3 haval224,3 haval256,3 haval128,4 haval160,4 haval192,4 haval224,4
      haval256,4 haval128,5 haval160,5 haval192,5 haval224,5 haval256,5
      """);
  private final Set<String> checksums =
      ScalarCalls.words(
          """
      adler32 crc32 crc32b crc32c fnv132 fnv1a32 fnv164 fnv1a64 joaat murmur3a murmur3c murmur3f
      xxh32 xxh64 xxh3 xxh128
      """);

  HashResult() {
    super("hash", "hash_file", "hash_hkdf", "hash_hmac", "hash_hmac_file", "hash_pbkdf2");
  }

  @Override
  public Type returnType(Call call) {
    String name = call.name();
    boolean keyed = !name.equals("hash") && !name.equals("hash_file");
    Type algorithm = ScalarCalls.argument(call, 0);
    Trinary known =
        ScalarCalls.testStrings(
            algorithm,
            text ->
                cryptographic.contains(Ascii.toLower(text))
                    || (!keyed && checksums.contains(Ascii.toLower(text))));
    if (known.no()) {
      return ScalarCalls.failure(call);
    }
    boolean hexadecimal =
        !name.equals("hash_hkdf")
            && ScalarCalls.argument(
                    call, name.equals("hash_pbkdf2") ? 5 : keyed ? 3 : 2, Types.FALSE)
                .isFalse()
                .yes();
    Type digest = new RefinedString().nonFalsy(true).lowercase(hexadecimal).build();
    Type result =
        Types.union(
            digest,
            name.endsWith("_file")
                ? Types.FALSE
                : known.yes() ? Types.NEVER : ScalarCalls.failure(call));
    return algorithm.getConstantStrings().isEmpty() ? Types.benevolent(result) : result;
  }
}
