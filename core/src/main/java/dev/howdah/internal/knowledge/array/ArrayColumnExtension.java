package dev.howdah.internal.knowledge.array;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Call;
import dev.howdah.scope.Scope;
import dev.howdah.types.ArrayShape;
import dev.howdah.types.ShapeBuilder;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code array_column}, on rows that are arrays or objects. */
final class ArrayColumnExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  ArrayColumnExtension() {
    super("array_column");
  }

  /** What a row holds under a name; never when it has no such thing. */
  private record Cell(Type type, boolean certain) {}

  @Override
  public @Nullable Type returnType(Call call) {
    Type rows = CallArguments.plainType(call, 0);
    Type column = CallArguments.plainType(call, 1);
    if (rows == null || column == null || call.hasUnpackedArgument()) {
      return null;
    }
    Type index = call.argumentType(2, Types.NULL);
    List<ArrayShape> shapes = rows.getConstantArrays();
    Type exact = shapes.size() == 1 ? ofShape(call, shapes.get(0), column, index) : null;
    if (exact != null) {
      return exact;
    }
    Type row = ArrayResults.values(rows);
    Cell value = cell(call.scope(), row, column);
    Type key = index.isNull().yes() ? Types.INT : key(call, row, index);
    return ArrayResults.general(
        key, value.type(), index.isNull().yes(), value.certain() && ArrayResults.isFilled(rows));
  }

  private static @Nullable Type ofShape(Call call, ArrayShape rows, Type column, Type index) {
    ShapeBuilder result = ShapeBuilder.empty();
    for (int i = 0; i < rows.size(); i++) {
      Cell value = cell(call.scope(), rows.value(i), column);
      if (value.type().isNever()) {
        continue;
      }
      if (!value.certain()) {
        return null;
      }
      result.set(
          index.isNull().yes() ? null : key(call, rows.value(i), index),
          value.type(),
          rows.isOptional(i));
    }
    return result.build();
  }

  /** A row without the index is appended. */
  private static Type key(Call call, Type row, Type index) {
    Cell cell = cell(call.scope(), row, Types.removeNull(index));
    Type key =
        cell.certain() && !Types.containsNull(index)
            ? cell.type()
            : Types.union(cell.type(), Types.INT);
    boolean throwing = TargetVersion.isPhp8(call);
    if (key.isArray().yes()) {
      return throwing ? Types.NEVER : Types.INT;
    }
    Type valid = Types.remove(key, Types.ARRAY).toArrayKey();
    return key.isArray().no() || throwing ? valid : Types.union(valid, Types.INT);
  }

  private static Cell cell(Scope scope, Type row, Type name) {
    if (name.isNull().yes()) {
      return new Cell(row, true);
    }
    List<Type> types = new ArrayList<>();
    boolean certain = true;
    if (name.isNull().maybe()) {
      types.add(row);
    }
    Type offset = Types.removeNull(name);
    for (Type member : row.unionMembers()) {
      Cell cell = cellOfMember(scope, member, offset);
      types.add(cell.type());
      certain &= cell.certain();
    }
    return new Cell(Types.union(types), certain);
  }

  private static Cell cellOfMember(Scope scope, Type row, Type offset) {
    if (row.isArray().yes()) {
      return item(row, offset);
    }
    if (row.isObject().yes()) {
      return property(scope, row, offset);
    }
    return new Cell(row.isArray().or(row.isObject()).no() ? Types.NEVER : Types.MIXED, false);
  }

  private static Cell item(Type array, Type offset) {
    Trinary has = array.hasOffsetValueType(offset);
    return new Cell(has.no() ? Types.NEVER : array.getOffsetValueType(offset), has.yes());
  }

  private static Cell property(Scope scope, Type object, Type names) {
    List<Type> types = new ArrayList<>();
    boolean certain = true;
    for (String name : names.getConstantStrings()) {
      Trinary has = object.hasProperty(name);
      PropertyReflection property = has.yes() ? scope.findProperty(object, name) : null;
      boolean readable = property != null && !property.isStatic() && scope.canAccess(property);
      types.add(
          property != null && readable
              ? property.readableType()
              : has.no() ? Types.NEVER : Types.MIXED);
      certain &= readable;
    }
    return types.isEmpty() ? new Cell(Types.MIXED, false) : new Cell(Types.union(types), certain);
  }
}
