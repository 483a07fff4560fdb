package dev.howdah.internal.extension;

import dev.howdah.Config;
import dev.howdah.extension.AlwaysUsedExtension;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.PropertyReflection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks all {@link AlwaysUsedExtension}s at once. */
public final class AlwaysUsed {
  private final List<AlwaysUsedExtension> extensions;

  public AlwaysUsed(Config config) {
    extensions = Extensions.ofKind(config, AlwaysUsedExtension.class);
  }

  public boolean isUsed(@Nullable MemberReflection member) {
    return member != null && any(extension -> extension.isAlwaysUsed(member));
  }

  public boolean isRead(PropertyReflection property) {
    return any(extension -> extension.isAlwaysRead(property));
  }

  public boolean isWritten(PropertyReflection property) {
    return any(extension -> extension.isAlwaysWritten(property));
  }

  public boolean isInitialized(PropertyReflection property) {
    return any(extension -> extension.isInitialized(property));
  }

  private boolean any(Predicate<AlwaysUsedExtension> question) {
    for (AlwaysUsedExtension extension : extensions) {
      if (ExtensionFailure.guard(extension, () -> question.test(extension))) {
        return true;
      }
    }
    return false;
  }
}
