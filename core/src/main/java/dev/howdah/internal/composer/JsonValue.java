package dev.howdah.internal.composer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.howdah.internal.io.FileContents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A piece of JSON that answers every question, with nothing where it has another form. */
record JsonValue(@Nullable String text, List<JsonValue> items, Map<String, JsonValue> fields) {
  static final JsonValue NONE = new JsonValue(null, List.of(), Map.of());

  private static final int MAX_DEPTH = 64;

  static JsonValue read(Path file) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(FileContents.readText(file))) {
      return parser.nextToken() == null ? NONE : read(parser);
    } catch (JsonProcessingException e) {
      throw new IOException(
          "it is not valid JSON"
              + (e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr()),
          e);
    }
  }

  private static JsonValue read(JsonParser parser) throws IOException {
    if (parser.getParsingContext().getNestingDepth() > MAX_DEPTH) {
      throw new IOException("its values nest more than " + MAX_DEPTH + " deep");
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new JsonValue(null, List.of(), fields);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonValue(null, items, Map.of());
    }
    return parser.currentToken() == JsonToken.VALUE_STRING
        ? new JsonValue(parser.getText(), List.of(), Map.of())
        : NONE;
  }

  JsonValue get(String name) {
    return fields.getOrDefault(name, NONE);
  }

  String textOr(String fallback) {
    return text == null ? fallback : text;
  }

  /** The string, or the strings of a list. */
  List<String> strings() {
    return text != null
        ? List.of(text)
        : items.stream().flatMap(item -> item.strings().stream()).toList();
  }
}
