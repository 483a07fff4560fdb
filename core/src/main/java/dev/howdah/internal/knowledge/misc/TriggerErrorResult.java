package dev.howdah.internal.knowledge.misc;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.ScalarCalls;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

final class TriggerErrorResult extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final long USER_ERROR = 256;
  private static final long USER_WARNING = 512;
  private static final long USER_NOTICE = 1024;
  private static final long USER_DEPRECATED = 16384;

  TriggerErrorResult() {
    super("trigger_error", "user_error");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Long level = ScalarCalls.argument(call, 1, Types.constantInt(USER_NOTICE)).intValue();
    if (level == null) {
      return null;
    }
    if (level == USER_WARNING || level == USER_NOTICE || level == USER_DEPRECATED) {
      return Types.TRUE;
    }
    return level == USER_ERROR || ScalarCalls.phpVersion(call) >= 80000
        ? Types.EXPLICIT_NEVER
        : Types.FALSE;
  }
}
