package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.reflection.internal.provider.MemberProvider;
import dev.howdah.reflection.internal.source.SourceEnvironment;
import dev.howdah.types.ClassHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What classes need from the project. */
public interface ClassEnvironment extends SourceEnvironment {
  @Nullable ClassModel findModel(String name);

  /** The handle of the class's name, or a private one when that name means another declaration. */
  ClassHandle handleOf(ClassModel model);

  /**
   * The key of the class that an alias from {@code class_alias} stands for; null for any other
   * name.
   */
  @Nullable String aliasedKey(String classKey);

  List<MemberProvider> memberExtensions();

  List<String> universalObjectCrates();

  List<String> mixinExclusions();
}
