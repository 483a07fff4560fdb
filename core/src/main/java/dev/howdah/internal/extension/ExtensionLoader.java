package dev.howdah.internal.extension;

import static java.util.Objects.requireNonNull;

import dev.howdah.ConfigException;
import dev.howdah.extension.CallExtension;
import dev.howdah.extension.Extension;
import dev.howdah.report.ReportFormatExtension;
import dev.howdah.rule.Collector;
import dev.howdah.rule.ProjectRule;
import dev.howdah.rule.Rule;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Makes extensions of the classes that a configuration file or a service file names. */
public final class ExtensionLoader {
  private ExtensionLoader() {}

  /** A PHP class name has backslashes where this has dots. */
  public static boolean isJavaClassName(String name) {
    return name.indexOf('.') > 0 && name.indexOf('\\') < 0;
  }

  /** A class that is no extension is not initialised. */
  public static Extension instantiate(String name, ClassLoader loader) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      if (!Extension.class.isAssignableFrom(type)) {
        throw new ConfigException(
            "The class " + name + " is neither a rule nor another extension.");
      }
      return type.asSubclass(Extension.class).getConstructor().newInstance();
    } catch (ClassNotFoundException e) {
      throw new ConfigException(
          "The Java class "
              + name
              + " was not found. Name its jar with --extensions, or put it on the class path.",
          e);
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new ConfigException(
          "The extension "
              + name
              + " must be a public, concrete class with a public constructor that takes nothing.",
          e);
    } catch (InvocationTargetException | LinkageError e) {
      throw new ConfigException(
          "Cannot create the extension "
              + name
              + ": "
              + Objects.requireNonNullElse(e.getCause(), e),
          e);
    }
  }

  /**
   * The providers, by class name so that the order of the class path has no say, without those of a
   * known class.
   */
  public static List<Extension> discover(ClassLoader loader, List<Extension> known) {
    try {
      return ServiceLoader.load(Extension.class, loader).stream()
          .filter(
              provider ->
                  known.stream().noneMatch(extension -> extension.getClass() == provider.type()))
          .map(ServiceLoader.Provider::get)
          .sorted(Comparator.comparing(extension -> extension.getClass().getName()))
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new ConfigException(
          "Cannot load an extension: "
              + e.getMessage()
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
  }

  /**
   * Asks an extension what it applies to, so that a failure there is told before any analysis
   * starts.
   */
  public static void check(Extension extension) {
    try {
      ExtensionFailure.guard(extension, () -> describe(extension));
    } catch (ExtensionFailure failure) {
      throw new ConfigException(
          "The extension "
              + extension.getClass().getName()
              + " cannot be registered: "
              + failure.getCause(),
          failure);
    }
  }

  private static List<Object> describe(Extension extension) {
    List<Object> facts = new ArrayList<>();
    if (extension instanceof Rule<?> rule) {
      facts.add(checked(rule.nodeType()));
      facts.add(requireNonNull(rule.metadata(), "metadata() gave null"));
    }
    if (extension instanceof Collector<?, ?> collector) {
      facts.add(checked(collector.nodeType()));
    }
    if (extension instanceof ProjectRule rule) {
      facts.add(requireNonNull(rule.metadata(), "metadata() gave null"));
      rule.collectors().forEach(collector -> facts.add(checked(collector.nodeType())));
    }
    if (extension instanceof CallExtension call) {
      facts.add(List.copyOf(requireNonNull(call.callees(), "callees() gave null")));
    }
    if (extension instanceof ReportFormatExtension format) {
      facts.add(requireNonNull(format.name(), "name() gave null"));
    }
    return facts;
  }

  private static Class<?> checked(Class<?> nodeType) {
    return requireNonNull(nodeType, "nodeType() gave null");
  }
}
