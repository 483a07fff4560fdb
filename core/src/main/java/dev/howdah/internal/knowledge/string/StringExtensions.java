package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The functions on strings. */
public final class StringExtensions {
  private StringExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new SprintfExtension(),
        new ScanfExtension(),
        new ImplodeExtension(),
        new ExplodeExtension(),
        new SubstringExtension(),
        new ReplaceExtension(),
        new RepeatExtension(),
        new PadExtension(),
        new TrimExtension(),
        new CaseConversionExtension(),
        new StringSplitExtension(),
        new StringLengthExtension(),
        new SubstringSearchExtension(),
        new DerivedStringExtension(),
        new DigitCheckExtension(),
        new ExistingPathExtension(),
        new ParseUrlExtension(),
        new ParseQueryExtension(),
        new PathInfoExtension(),
        new NumberFormatExtension(),
        new ScalarConversionExtension(),
        new StringStepExtension(),
        new EscapingExtension(),
        new ReverseStringExtension(),
        new TokenExtension(),
        new Base64DecodeExtension(),
        new EncodingArgumentExtension(),
        new ConvertEncodingExtension(),
        new SubstituteCharacterExtension());
  }
}
