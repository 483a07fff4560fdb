package dev.howdah.internal.flow.call;

import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The built-in functions that reach into their caller's scope, or outdate what it remembers. */
final class ScopeFunctions {
  private static final Set<String> FILE_STATUS =
      Set.of(
          "stat",
          "lstat",
          "file_exists",
          "is_writable",
          "is_writeable",
          "is_readable",
          "is_executable",
          "is_file",
          "is_dir",
          "is_link",
          "filectime",
          "fileatime",
          "filemtime",
          "fileinode",
          "filegroup",
          "fileowner",
          "filesize",
          "filetype",
          "fileperms");

  private ScopeFunctions() {}

  static State apply(ResolvedCall call, State state) {
    return switch (call.name()) {
      case "extract" -> extract(call.argumentType(0, Types.MIXED), state);
      case "clearstatcache", "unlink", "rmdir", "rename", "touch", "chmod" ->
          forgetCalls(state, FILE_STATUS::contains);
      case "ini_set", "ini_restore" -> forgetCallsOf("ini_get", state);
      case "json_decode", "json_encode", "json_validate" -> forgetCallsOf("json_last_error", state);
      case "fopen", "file_get_contents", "file" ->
          state.assignVariable("http_response_header", Binding.of(Types.list(Types.STRING)));
      default -> afterLibraryCall(call.name(), state);
    };
  }

  /** OpenSSL and PCRE keep their last error, and output buffering its buffers, between calls. */
  private static State afterLibraryCall(String function, State state) {
    if (function.startsWith("openssl_")) {
      return forgetCallsOf("openssl_error_string", state);
    }
    if (function.startsWith("preg_") && !function.startsWith("preg_last_error")) {
      return forgetCallsOf("preg_last_error", state);
    }
    return function.startsWith("ob_") && !function.startsWith("ob_get")
        ? forgetCalls(state, name -> name.startsWith("ob_"))
        : state;
  }

  private static State extract(Type array, State before) {
    List<ArrayShape> shapes = array.getConstantArrays();
    if (shapes.isEmpty()) {
      return before.opened();
    }
    State state = before;
    for (String name : stringKeys(shapes)) {
      Key variable = state.keys().variable(name);
      Type key = Types.constantString(name);
      Type type = array.getOffsetValueType(key);
      boolean certain = array.hasOffsetValueType(key).yes();
      Binding old = certain ? null : state.get(variable);
      Type value = old == null ? type : Types.union(old.type(), type);
      state =
          state.assign(
              variable, new Binding(value, value, certain || (old != null && old.certain())));
    }
    return state;
  }

  private static Set<String> stringKeys(List<ArrayShape> shapes) {
    Set<String> names = new LinkedHashSet<>();
    for (ArrayShape shape : shapes) {
      for (int i = 0; i < shape.size(); i++) {
        names.addAll(shape.key(i).getConstantStrings());
      }
    }
    return names;
  }

  private static State forgetCallsOf(String function, State state) {
    return state.keys().knowsName(function) ? forgetCalls(state, function::equals) : state;
  }

  private static State forgetCalls(State state, Predicate<String> functions) {
    return state.forgetAll(
        key -> key.kind() == Key.Kind.FUNCTION_CALL && functions.test(key.name()));
  }
}
