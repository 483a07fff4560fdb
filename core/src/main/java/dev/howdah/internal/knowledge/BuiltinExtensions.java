package dev.howdah.internal.knowledge;

import dev.howdah.extension.CallExtension;
import dev.howdah.internal.knowledge.array.ArrayExtensions;
import dev.howdah.internal.knowledge.callback.CallbackExtensions;
import dev.howdah.internal.knowledge.classes.ClassExtensions;
import dev.howdah.internal.knowledge.crypto.CryptoExtensions;
import dev.howdah.internal.knowledge.curl.CurlExtensions;
import dev.howdah.internal.knowledge.date.DateExtensions;
import dev.howdah.internal.knowledge.filter.FilterExtensions;
import dev.howdah.internal.knowledge.json.JsonExtensions;
import dev.howdah.internal.knowledge.math.MathExtensions;
import dev.howdah.internal.knowledge.regex.RegexExtensions;
import dev.howdah.internal.knowledge.runtime.RuntimeExtensions;
import dev.howdah.internal.knowledge.string.StringExtensions;
import dev.howdah.internal.knowledge.typecheck.TypeCheckExtensions;
import java.util.ArrayList;
import java.util.List;

/** What Howdah knows of PHP's built-ins beyond their signatures, by family. */
public final class BuiltinExtensions {
  private BuiltinExtensions() {}

  public static List<CallExtension> all() {
    List<CallExtension> all = new ArrayList<>();
    all.addAll(TypeCheckExtensions.all());
    all.addAll(ArrayExtensions.all());
    all.addAll(CallbackExtensions.all());
    all.addAll(ClassExtensions.all());
    all.addAll(StringExtensions.all());
    all.addAll(MathExtensions.all());
    all.addAll(RegexExtensions.all());
    all.addAll(DateExtensions.all());
    all.addAll(JsonExtensions.all());
    all.addAll(FilterExtensions.all());
    all.addAll(CurlExtensions.all());
    all.addAll(CryptoExtensions.all());
    all.addAll(RuntimeExtensions.all());
    return all;
  }
}
