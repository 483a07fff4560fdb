package dev.howdah.internal.knowledge.runtime;

import dev.howdah.extension.DynamicReturnTypeExtension;
import dev.howdah.internal.knowledge.support.CallArguments;
import dev.howdah.internal.knowledge.support.NamedFunctions;
import dev.howdah.internal.knowledge.support.TargetVersion;
import dev.howdah.scope.Call;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** {@code trigger_error} does not return for a fatal or an invalid level. */
final class TriggerErrorExtension extends NamedFunctions implements DynamicReturnTypeExtension {
  private static final long USER_ERROR = 256;
  private static final long USER_WARNING = 512;
  private static final long USER_NOTICE = 1024;
  private static final long USER_DEPRECATED = 16384;

  TriggerErrorExtension() {
    super("trigger_error", "user_error");
  }

  @Override
  public @Nullable Type returnType(Call call) {
    Long level = CallArguments.type(call, 1, Types.constantInt(USER_NOTICE)).intValue();
    if (level == null) {
      return null;
    }
    if (level == USER_WARNING || level == USER_NOTICE || level == USER_DEPRECATED) {
      return Types.TRUE;
    }
    return level == USER_ERROR || TargetVersion.isPhp8(call) ? Types.EXPLICIT_NEVER : Types.FALSE;
  }
}
