package dev.howdah.internal.knowledge.string;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.RefinedString;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class ParseUrlResult extends NamedFunctions implements DynamicReturnTypeExtension {
  /** In the order of the {@code PHP_URL_*} constants, which is that of the result's keys. */
  private static final List<String> COMPONENTS =
      List.of("scheme", "host", "port", "user", "pass", "path", "query", "fragment");

  private static final int MAX_PORT = 65535;

  /** Well-formed URLs only: what PHP makes of the others is left open. */
  private final java.util.regex.Pattern wellFormed =
      java.util.regex.Pattern.compile(
          "(?:(?:(?<scheme>[a-zA-Z][a-zA-Z0-9+.-]*):)?//(?:(?<user>[^:@/?#]*)(?::(?<pass>[^@/?#]*))?@)?(?<host>[^:@/?#]+)(?::(?<port>[0-9]{1,5}))?(?=[/?#]|$)|(?!//)(?=[^:]*$))(?<path>[^?#]+)?(?:\\?(?<query>[^#]+))?(?:#(?<fragment>.+))?");

  ParseUrlResult() {
    super("parse_url");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type url = ScalarCalls.argument(call, 0);
    Long component = ScalarCalls.argument(call, 1, Types.constantInt(-1)).intValue();
    Type text = new RefinedString().lowercase(url.isLowercaseString().yes()).build();
    if (component == null) {
      return Types.union(anyParts(text), anyPart("port", text), text, Types.FALSE, Types.NULL);
    }
    if (component >= COMPONENTS.size()) {
      return ScalarCalls.failure(call);
    }
    String name = component < 0 ? null : COMPONENTS.get(component.intValue());
    Type folded = ScalarCalls.eachString(url, value -> parse(call, value, name));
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

  private @Nullable Type parse(Call call, String url, @Nullable String wanted) {
    java.util.regex.Matcher match = wellFormed.matcher(url);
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
                  : ScalarCalls.text(call, value);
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
