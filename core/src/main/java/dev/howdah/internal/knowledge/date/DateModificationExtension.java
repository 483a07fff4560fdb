package dev.howdah.internal.knowledge.date;

import dev.howdah.extension.Callee;
import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.extension.DynamicThrowTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.Results;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.reflection.Invokable;
import dev.howdah.scope.Call;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that take a relative date; from PHP 8.3 on they throw when it is malformed. */
final class DateModificationExtension
    implements DynamicReturnTypeExtension, DynamicThrowTypeExtension {
  @Override
  public List<Callee> callees() {
    List<Callee> callees = new ArrayList<>(Callee.methods("DateTime", "modify"));
    callees.addAll(Callee.methods("DateTimeImmutable", "modify"));
    callees.addAll(Callee.methods("DateInterval", "createFromDateString"));
    return callees;
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Invokable callee = call.callee();
    Trinary valid = DateText.isValid(CallArguments.type(call, 0));
    if (valid.maybe() || callee == null || !callee.isBuiltin()) {
      return null;
    }
    if (valid.no()) {
      return TargetVersion.of(call) >= 80300 ? Types.NEVER : Types.FALSE;
    }
    return Types.remove(Results.declared(call), Types.FALSE);
  }

  @Override
  public @Nullable Type throwType(Call call) {
    return DateText.isValid(CallArguments.type(call, 0)).yes() ? Types.VOID : null;
  }
}
