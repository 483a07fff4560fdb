package dev.howdah.internal.cache;

import dev.howdah.rule.Collector;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads a collector's values by the type that it declares for them: strings, numbers,
 * booleans, enums, and lists, sets, maps and records of those. The cache never names a class.
 */
record ValueCodec(BiConsumer<CacheOutput, Object> writer, Function<CacheInput, Object> reader) {
  /** Null if the values are of another type, or of a record that is recursive or not accessible. */
  static @Nullable ValueCodec of(Collector<?, ?> collector) {
    for (Method method : collector.getClass().getMethods()) {
      if (method.getName().equals("processNode")
          && method.getParameterCount() == 2
          && !method.isBridge()) {
        return of(method.getGenericReturnType(), Set.of());
      }
    }
    return null;
  }

  void write(CacheOutput out, @Nullable Object value) {
    out.flag(value != null);
    if (value != null) {
      writer.accept(out, value);
    }
  }

  @Nullable Object read(CacheInput in) {
    return in.flag() ? reader.apply(in) : null;
  }

  private static @Nullable ValueCodec of(Type type, Set<Class<?>> enclosing) {
    if (type instanceof ParameterizedType generic) {
      List<ValueCodec> arguments = ofAll(List.of(generic.getActualTypeArguments()), enclosing);
      return arguments == null ? null : container(generic.getRawType(), arguments);
    }
    if (!(type instanceof Class<?> plain) || enclosing.contains(plain)) {
      return null;
    }
    return plain.isRecord() ? ofRecord(plain, enclosing) : scalar(plain);
  }

  private static @Nullable List<ValueCodec> ofAll(List<Type> types, Set<Class<?>> enclosing) {
    List<ValueCodec> codecs = new ArrayList<>();
    for (Type type : types) {
      ValueCodec codec = of(type, enclosing);
      if (codec == null) {
        return null;
      }
      codecs.add(codec);
    }
    return codecs;
  }

  private static @Nullable ValueCodec scalar(Class<?> type) {
    if (type.isEnum()) {
      List<?> constants = List.of(type.getEnumConstants());
      return new ValueCodec(
          (out, value) -> out.number(constants.indexOf(value)), in -> constants.get(in.number()));
    }
    return switch (type.getName()) {
      case "java.lang.String" ->
          new ValueCodec((out, value) -> out.string((String) value), CacheInput::string);
      case "int", "java.lang.Integer" ->
          new ValueCodec((out, value) -> out.number((Integer) value), CacheInput::number);
      case "long", "java.lang.Long" ->
          new ValueCodec((out, value) -> out.wide((Long) value), CacheInput::wide);
      case "boolean", "java.lang.Boolean" ->
          new ValueCodec((out, value) -> out.flag((Boolean) value), CacheInput::flag);
      case "double", "java.lang.Double" ->
          new ValueCodec(
              (out, value) -> out.wide(Double.doubleToRawLongBits((Double) value)),
              in -> Double.longBitsToDouble(in.wide()));
      default -> null;
    };
  }

  private static @Nullable ValueCodec container(Type raw, List<ValueCodec> arguments) {
    if (raw.equals(List.class)) {
      return arguments.get(0).many(Collections::unmodifiableList);
    }
    if (raw.equals(Set.class)) {
      return arguments
          .get(0)
          .many(items -> Collections.unmodifiableSet(new LinkedHashSet<>(items)));
    }
    if (!raw.equals(Map.class)) {
      return null;
    }
    ValueCodec keys = arguments.get(0);
    ValueCodec values = arguments.get(1);
    return new ValueCodec(
        (out, map) ->
            out.all(
                (Map<?, ?>) map, key -> keys.write(out, key), value -> values.write(out, value)),
        in -> {
          Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
          for (int left = in.count(); left > 0; left--) {
            entries.put(keys.read(in), values.read(in));
          }
          return Collections.unmodifiableMap(entries);
        });
  }

  private ValueCodec many(Function<List<?>, Object> finish) {
    return new ValueCodec(
        (out, items) -> out.all((Collection<?>) items, item -> write(out, item)),
        in -> {
          List<@Nullable Object> items = new ArrayList<>();
          for (int left = in.count(); left > 0; left--) {
            items.add(read(in));
          }
          return finish.apply(items);
        });
  }

  private static @Nullable ValueCodec ofRecord(Class<?> type, Set<Class<?>> enclosing) {
    Set<Class<?>> inner = new HashSet<>(enclosing);
    inner.add(type);
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<Method> accessors = components.stream().map(RecordComponent::getAccessor).toList();
    List<ValueCodec> codecs =
        ofAll(components.stream().map(RecordComponent::getGenericType).toList(), inner);
    Constructor<?> constructor =
        reflectively(
            () ->
                type.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new)));
    if (codecs == null
        || !constructor.trySetAccessible()
        || !accessors.stream().allMatch(Method::trySetAccessible)) {
      return null;
    }
    return new ValueCodec(
        (out, value) ->
            reflectively(
                () -> {
                  for (int i = 0; i < codecs.size(); i++) {
                    codecs.get(i).write(out, accessors.get(i).invoke(value));
                  }
                  return value;
                }),
        in ->
            reflectively(
                () ->
                    constructor.newInstance(
                        codecs.stream().map(codec -> codec.read(in)).toArray())));
  }

  private interface Reflective<T> {
    T run() throws ReflectiveOperationException;
  }

  private static <T> T reflectively(Reflective<T> action) {
    try {
      return action.run();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
