package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code PDO::connect} gives the subclass for the driver that the data source names. */
final class PdoConnectExtension implements DynamicReturnTypeExtension {
  @Override
  public List<Callee> callees() {
    return Callee.methods("PDO", "connect");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Type receiver = call.receiverType();
    if (receiver == null || !receiver.getObjectClassNames().equals(List.of("PDO"))) {
      return null;
    }
    List<Type> drivers = new ArrayList<>();
    for (String source : call.argumentType(0, Types.MIXED).getConstantStrings()) {
      String driver =
          switch (source.substring(0, source.indexOf(':') + 1)) {
            case "dblib:" -> "Pdo\\Dblib";
            case "firebird:" -> "Pdo\\Firebird";
            case "mysql:" -> "Pdo\\Mysql";
            case "odbc:" -> "Pdo\\Odbc";
            case "pgsql:" -> "Pdo\\Pgsql";
            case "sqlite:" -> "Pdo\\Sqlite";
            default -> "PDO";
          };
      drivers.add(Results.object(call, driver));
    }
    return drivers.isEmpty() ? null : Types.union(drivers);
  }
}
