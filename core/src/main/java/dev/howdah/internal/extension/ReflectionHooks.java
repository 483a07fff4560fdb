package dev.howdah.internal.extension;

import dev.howdah.Config;
import dev.howdah.extension.ClassMembersExtension;
import dev.howdah.extension.PhpDocTypeExtension;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.provider.DocTypeProvider;
import dev.howdah.reflection.internal.provider.MemberProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands extensions to the reflection. A failure is thrown to whoever asks, and not remembered as an
 * answer, so that every file which depends on it reports it whatever the order of the files.
 */
public final class ReflectionHooks {
  private ReflectionHooks() {}

  public static List<MemberProvider> members(Config config) {
    return Extensions.ofKind(config, ClassMembersExtension.class).stream()
        .<MemberProvider>map(Members::new)
        .toList();
  }

  public static List<DocTypeProvider> docTypes(Config config) {
    return Extensions.ofKind(config, PhpDocTypeExtension.class).stream()
        .<DocTypeProvider>map(
            extension ->
                (node, resolver) ->
                    ExtensionFailure.guard(extension, () -> extension.resolve(node, resolver)))
        .toList();
  }

  private record Members(ClassMembersExtension extension) implements MemberProvider {
    @Override
    public @Nullable MethodReflection findMethod(ClassReflection owner, String name) {
      return ExtensionFailure.guard(extension, () -> extension.findMethod(owner, name));
    }

    @Override
    public @Nullable PropertyReflection findProperty(ClassReflection owner, String name) {
      return ExtensionFailure.guard(extension, () -> extension.findProperty(owner, name));
    }
  }
}
