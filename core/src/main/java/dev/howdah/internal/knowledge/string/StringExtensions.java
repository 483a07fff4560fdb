package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on strings. */
public final class StringExtensions {
  private StringExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new SprintfResult(),
        new ScanfResult(),
        new ImplodeResult(),
        new ExplodeResult(),
        new SubstringResult(),
        new ReplaceResult(),
        new RepeatResult(),
        new PadResult(),
        new TrimResult(),
        new CaseConversionResult(),
        new StringSplitResult(),
        new StringLength(),
        new SubstringSearch(),
        new DerivedStringNarrowing(),
        new DigitCheck(),
        new ParseUrlResult(),
        new ParseQueryOutput(),
        new PathInfoResult(),
        new NumberFormatResult(),
        new ScalarConversionResult(),
        new StringStepResult(),
        new EscapingResult(),
        new ReverseStringResult(),
        new TokenResult(),
        new Base64DecodeResult(),
        new HashResult(),
        new EncodingArgumentResult(),
        new ConvertEncodingResult(),
        new SubstituteCharacterResult());
  }
}
