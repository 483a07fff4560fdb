package dev.howdah.internal.flow.call;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Identifier;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of one call, matched to the parameters of one signature. */
final class Arguments {
  private final List<Arg> args;
  private final @Nullable Type[] types;
  private final List<Parameter> parameters;

  /** For each argument, its place in parameter order; past the end for extra ones. */
  private final int[] places;

  /**
   * Matches by position and by name.
   *
   * @param types by argument; null for a closure that has not been analysed yet
   */
  Arguments(List<Arg> args, @Nullable Type[] types, Signature signature) {
    this.args = args;
    this.types = types;
    parameters = signature.parameters();
    places = new int[args.size()];
    int extra = Math.max(parameters.size() - (endsVariadic() ? 1 : 0), 0);
    for (int i = 0; i < places.length; i++) {
      Identifier name = args.get(i).name();
      int place = name == null ? i : indexOf(name.name());
      places[i] = place >= 0 ? place : extra;
      extra = Math.max(extra, places[i] + 1);
    }
  }

  private boolean endsVariadic() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).isVariadic();
  }

  private int indexOf(String name) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(name) && !parameters.get(i).isVariadic()) {
        return i;
      }
    }
    return -1;
  }

  int count() {
    int count = 0;
    for (int place : places) {
      count = Math.max(count, place + 1);
    }
    return count;
  }

  /** The position in source of the argument at a place, or -1. */
  int positionAt(int place) {
    for (int i = 0; i < places.length; i++) {
      if (places[i] == place) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the parameter that takes the argument at a position in source, or -1. */
  int parameterIndex(int position) {
    int place = places[position];
    return place < parameters.size() ? place : endsVariadic() ? parameters.size() - 1 : -1;
  }

  boolean isPending(int parameterIndex) {
    int position = positionAt(parameterIndex);
    return position >= 0 && types[position] == null;
  }

  /** All that a parameter receives, unpacked items included; null when it receives nothing. */
  @Nullable Type received(int parameterIndex) {
    Type received = null;
    for (int i = 0; i < places.length; i++) {
      Type type = types[i];
      if (type != null && args.get(i).unpack()) {
        type =
            places[i] <= parameterIndex || parameterIndex(i) == parameterIndex
                ? unpacked(type, parameterIndex - places[i], parameters.get(parameterIndex))
                : null;
      } else if (parameterIndex(i) != parameterIndex) {
        type = null;
      }
      if (type != null) {
        received = received == null ? type : Types.union(received, type);
      }
    }
    return received;
  }

  private static @Nullable Type unpacked(Type array, int offset, Parameter parameter) {
    if (parameter.isVariadic() || !array.isConstantArray().yes()) {
      return array.isIterableAtLeastOnce().no() ? null : array.getIterableValueType();
    }
    for (Type key : List.of(Types.constantString(parameter.name()), Types.constantInt(offset))) {
      if (!array.hasOffsetValueType(key).no()) {
        return array.getOffsetValueType(key);
      }
    }
    return null;
  }
}
