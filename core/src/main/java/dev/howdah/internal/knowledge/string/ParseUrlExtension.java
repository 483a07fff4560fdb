package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code parse_url}, by the component that is asked for. */
final class ParseUrlExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  /** In the order of the {@code PHP_URL_*} constants, which is that of the result's keys. */
  private static final List<String> COMPONENTS =
      List.of("scheme", "host", "port", "user", "pass", "path", "query", "fragment");

  private static final int MAX_PORT = 65535;

  /** Well-formed URLs only: what PHP makes of the others is left open. */
  private static final class WellFormed {
    private static final String AUTHORITY =
        "(?:(?<scheme>[a-zA-Z][a-zA-Z0-9+.-]*):)?//"
            + "(?:(?<user>[^:@/?#]*)(?::(?<pass>[^@/?#]*))?@)?"
            + "(?<host>[^:@/?#]+)(?::(?<port>[0-9]{1,5}))?(?=[/?#]|$)";
    private static final String NO_AUTHORITY = "(?!//)(?=[^:]*$)";
    private static final String REST =
        "(?<path>[^?#]+)?(?:\\?(?<query>[^#]+))?(?:#(?<fragment>.+))?";
    static final Pattern URL = Pattern.compile("(?:" + AUTHORITY + "|" + NO_AUTHORITY + ")" + REST);
  }

  ParseUrlExtension() {
    super("parse_url");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type url = CallArguments.type(call, 0);
    Long component = CallArguments.type(call, 1, Types.constantInt(-1)).intValue();
    Type text = new RefinedString().lowercase(url.isLowercaseString().yes()).build();
    if (component == null) {
      return Types.union(anyParts(text), anyPart("port", text), text, Types.FALSE, Types.NULL);
    }
    if (component >= COMPONENTS.size()) {
      return Results.failure(call);
    }
    String name = component < 0 ? null : COMPONENTS.get(component.intValue());
    Type folded = KnownStrings.map(url, value -> parse(call, value, name));
    if (folded != null) {
      return folded;
    }
    return Types.union(
        name == null ? anyParts(text) : Types.addNull(anyPart(name, text)), Types.FALSE);
  }

  private static Type anyPart(String name, Type text) {
    return name.equals("port") ? Types.intRange(0, MAX_PORT) : text;
  }

  private static Type anyParts(Type text) {
    ShapeBuilder parts = ShapeBuilder.empty();
    for (String name : COMPONENTS) {
      parts.set(Types.constantString(name), anyPart(name, text), true);
    }
    return parts.build();
  }

  private static @Nullable Type parse(Call call, String url, @Nullable String wanted) {
    Matcher match = WellFormed.URL.matcher(url);
    if (url.isEmpty() || url.chars().anyMatch(Character::isISOControl) || !match.matches()) {
      return null;
    }
    if (match.group("port") != null && Integer.parseInt(match.group("port")) > MAX_PORT) {
      return Types.FALSE;
    }
    ShapeBuilder parts = ShapeBuilder.empty();
    for (String name : COMPONENTS) {
      String value = match.group(name);
      Type part =
          value == null
              ? Types.NULL
              : name.equals("port")
                  ? Types.constantInt(Integer.parseInt(value))
                  : Results.text(call, value);
      if (name.equals(wanted)) {
        return part;
      }
      if (value != null) {
        parts.set(Types.constantString(name), part);
      }
    }
    return parts.build();
  }
}
