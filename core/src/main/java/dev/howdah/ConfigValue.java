package dev.howdah;

import dev.howdah.extension.Extension;
import dev.howdah.internal.config.Settings;
import java.nio.file.Path;
import java.util.List;
import org.immutables.value.Value;

/**
 * The fields of a {@link Config}. On the public class, these annotations would make users'
 * compilers warn of a missing library.
 */
@Value.Immutable(builder = false, copy = false)
@Value.Style(
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    allParameters = true,
    jdkOnly = true)
abstract class ConfigValue extends Config {
  @Override
  abstract Settings settings();

  @Override
  public abstract Path workingDirectory();

  @Override
  public abstract int threads();

  @Override
  public abstract List<Extension> extensions();
}
