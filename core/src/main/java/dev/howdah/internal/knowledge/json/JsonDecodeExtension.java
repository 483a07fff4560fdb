package dev.howdah.internal.knowledge.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.Flags;
import dev.howdah.internal.knowledge.support.KnownStrings;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** {@code json_decode}, worked out for constants and free of objects when asked for arrays. */
final class JsonDecodeExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final long OBJECT_AS_ARRAY = 1;

  JsonDecodeExtension() {
    super("json_decode");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Trinary arrays = decodesToArrays(call);
    Type folded =
        KnownStrings.map(
            CallArguments.type(call, 0),
            json ->
                Types.union(
                    arrays.no() ? Types.NEVER : Literal.decode(call, json, true),
                    arrays.yes() ? Types.NEVER : Literal.decode(call, json, false)));
    if (folded != null) {
      return folded;
    }
    return arrays.yes() ? Types.remove(Results.declared(call), Types.OBJECT) : null;
  }

  private static Trinary decodesToArrays(Call call) {
    Type associative = CallArguments.type(call, 1, Types.NULL);
    Trinary byFlag = Flags.has(call, 3, OBJECT_AS_ARRAY);
    return associative.isNull().yes()
        ? byFlag
        : associative.isNull().no() ? associative.isTrue() : associative.isTrue().agree(byFlag);
  }

  /** Kept apart so that the parser is loaded only when there is a literal to read. */
  private static final class Literal {
    private Literal() {}

    static Type decode(Call call, String json, boolean arrays) {
      try (JsonParser parser = new JsonFactory().createParser(json)) {
        Type value = parser.nextToken() == null ? Types.NULL : value(call, parser, arrays);
        return parser.nextToken() == null ? value : Types.NULL;
      } catch (IOException malformed) {
        return Types.NULL;
      }
    }

    private static Type value(Call call, JsonParser parser, boolean arrays) throws IOException {
      return switch (parser.currentToken()) {
        case START_ARRAY -> items(call, parser, arrays);
        case START_OBJECT -> {
          Type members = items(call, parser, arrays);
          yield arrays ? members : Results.object(call, "stdClass");
        }
        case VALUE_STRING -> Results.text(call, parser.getText());
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
            Types.constantString(parser.getText()).toNumber();
        case VALUE_TRUE -> Types.TRUE;
        case VALUE_FALSE -> Types.FALSE;
        default -> Types.NULL;
      };
    }

    private static Type items(Call call, JsonParser parser, boolean arrays) throws IOException {
      ShapeBuilder items = ShapeBuilder.empty();
      while (!parser.nextToken().isStructEnd()) {
        Type key = null;
        if (parser.currentToken() == JsonToken.FIELD_NAME) {
          key = Types.constantString(parser.getText());
          parser.nextToken();
        }
        items.set(key, value(call, parser, arrays));
      }
      return items.build();
    }
  }
}
