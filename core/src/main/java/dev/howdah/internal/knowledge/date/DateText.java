package dev.howdah.internal.knowledge.date;

import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.Words;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether PHP can read a date. The usual notations are known to be valid, text with a word
 * that means nothing to PHP is known to be invalid, and the rest is left open.
 */
public final class DateText {
  private static final int EPOCH_YEAR = 1970;

  /** Years that can be gone back from today without passing the epoch. */
  private static final int SAFE_YEARS = 50;

  private static final String MONTH =
      "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final String WEEKDAY =
      "(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat|sun)";
  private static final String UNIT =
      "(?:(?:[mu]sec|millisecond|microsecond|sec|second|min|minute|hour|day|weekday|week|fortnight|forthnight|month|year)s?|ms|"
          + WEEKDAY
          + ")";
  private static final String ORDINAL =
      "(?:next|last|previous|this|first|second|third|fourth|fifth|sixth|seventh|eighth?|ninth|tenth|eleventh|twelfth)";
  private static final String KEYWORD = "(?:now|today|midnight|noon|tomorrow|yesterday|ago)";
  private static final String MM = "(?:1[0-2]|0?[0-9])";
  private static final String DD = "(?:3[01]|[0-2]?[0-9])";
  private static final String NTH = DD + "(?:st|nd|rd|th)?";
  private static final String OFFSET = "(?:gmt)?[+-](?:[01]?[0-9]|2[0-4])(?::?[0-5][0-9])?";

  private static final Pattern PART =
      Pattern.compile(
          "(?:(?<relative>(?:first|last) day of|"
              + ORDINAL
              + " "
              + WEEKDAY
              + " of|(?:[+-]? *[0-9]{1,13} *|"
              + ORDINAL
              + " +)"
              + UNIT
              + "|"
              + KEYWORD
              + "|"
              + WEEKDAY
              + ")"
              + "|(?<date>[0-9]{4}([-/])"
              + MM
              + "\\3"
              + DD
              + "(?:t(?=[0-9]))?|[0-9]{4}-(?:0[1-9]|1[0-2])|[0-9]{4}(?:0[0-9]|1[0-2])(?:[0-2][0-9]|3[01])|"
              + MM
              + "/"
              + DD
              + "(?:/[0-9]{4})?|"
              + DD
              + "[.-]"
              + MM
              + "[.-][0-9]{4}|"
              + NTH
              + "[ -]"
              + MONTH
              + "(?:[ -][0-9]{4})?|"
              + MONTH
              + "(?: [0-9]{4}| "
              + NTH
              + "(?:,? [0-9]{4})?)?|@-?[0-9]{1,18})"
              + "|(?<time>(?:1[0-2]|0?[1-9])(?::[0-5][0-9]){0,2} ?[ap]m|(?:2[0-4]|[01]?[0-9]):[0-5][0-9](?::[0-5][0-9](?:\\.[0-9]+)?)?z?)"
              + "|(?<zone>"
              + OFFSET
              + "|[a-z]+(?:/[a-z_-]+)*))(?:(?<=[0-9]t)|(?![a-z0-9:/.]))[ ,]*");
  private static final Pattern WORD = Pattern.compile("[a-z]{2,}");
  private static final Pattern KNOWN_WORD =
      Pattern.compile(
          String.join(
              "|", MONTH, UNIT, ORDINAL, KEYWORD, "of|back|front|st|nd|rd|th|[ap]m|[ivx]+"));
  private static final Pattern LONE_PAIR = Pattern.compile("[0-9]+/[0-9]+");
  private static final Pattern NUMBER =
      Pattern.compile("([0-9]{2,}) *(year|month|fortnight|week|day)?");
  private static final Pattern DURATION =
      Pattern.compile(
          "P(?=.)(?:[0-9]+Y)?(?:[0-9]+M)?(?:[0-9]+W)?(?:[0-9]+D)?(?:T(?=.)(?:[0-9]+H)?(?:[0-9]+M)?(?:[0-9]+S)?)?");
  private static final Pattern ZONE_OFFSET = Pattern.compile(OFFSET);

  private static final Set<String> ZONE_ABBREVIATIONS =
      Words.of(
          """
      acdt acst addt adt aedt aest ahdt ahst akdt akst amt apt ast awdt awst awt bdst bdt bmt
      bst cast cat cddt cdt cemt cest cet cmt cpt cst cwt chst dmt eat eddt edt eest eet emt
      ept est ewt ffmt fmt gdt gmt gst hdt hkst hkt hmt hpt hst hwt iddt idt imt ist jdt jmt
      jst kdt kmt kst lst mddt mdst mdt mest met mmt mpt msd msk mst mwt nddt ndt npt nst nwt
      nzdt nzmt nzst pddt pdt pkst pkt plmt pmt ppmt ppt pst pwt qmt rmt sast sdmt sjmt smt
      sst tbmt tmt uct utc wast wat wemt west wet wib wita wit wmt yddt ydt ypt yst ywt
      """);

  private DateText() {}

  public static Trinary isValid(Type texts) {
    Type valid = KnownStrings.map(texts, text -> Types.bool(isValid(Ascii.toLower(text).trim())));
    return valid == null ? Trinary.MAYBE : valid.isTrue();
  }

  private static Trinary isValid(String text) {
    if (isUsual(text)) {
      return Trinary.YES;
    }
    if (text.contains("/")) {
      return LONE_PAIR.matcher(text).matches() ? Trinary.NO : Trinary.MAYBE;
    }
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (!KNOWN_WORD.matcher(word.group()).matches() && !isZone(word.group())) {
        return Trinary.NO;
      }
    }
    return Trinary.MAYBE;
  }

  /** Relative parts may repeat; a date, a time and a zone may each occur once. */
  private static boolean isUsual(String text) {
    Set<String> seen = new HashSet<>();
    Matcher part = PART.matcher(text).useTransparentBounds(true);
    for (int position = 0; position < text.length(); position = part.end()) {
      if (!part.region(position, text.length()).lookingAt()) {
        return false;
      }
      String zone = part.group("zone");
      String kind = zone != null ? "zone" : part.group("date") != null ? "date" : "time";
      if (part.group("relative") == null && (!seen.add(kind) || (zone != null && !isZone(zone)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a valid date certainly lies after 1970. */
  static boolean isAfterEpoch(String text) {
    for (Matcher number = NUMBER.matcher(Ascii.toLower(text)); number.find(); ) {
      String digits = number.group(1);
      int leading = Integer.parseInt(digits.substring(0, Math.min(4, digits.length())));
      String unit = number.group(2);
      // No unit but the year is longer than a month.
      int safeCount = "year".equals(unit) ? SAFE_YEARS : SAFE_YEARS * 12;
      if (unit != null ? leading > safeCount : digits.length() >= 4 && leading <= EPOCH_YEAR) {
        return false;
      }
    }
    return !text.contains("@");
  }

  static boolean isDuration(String text) {
    return DURATION.matcher(text).matches();
  }

  static boolean isZone(String text) {
    String name = Ascii.toLower(text);
    if (name.equals("z")
        || ZONE_ABBREVIATIONS.contains(name)
        || ZONE_OFFSET.matcher(name).matches()) {
      return true;
    }
    return ZoneId.getAvailableZoneIds().stream().anyMatch(name::equalsIgnoreCase);
  }
}
