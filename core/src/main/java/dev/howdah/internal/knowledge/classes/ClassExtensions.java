package dev.howdah.internal.knowledge.classes;

import dev.howdah.extension.CallExtension;
import java.util.List;

/** The built-in classes, and the functions that inspect classes. */
public final class ClassExtensions {
  private ClassExtensions() {}

  public static List<CallExtension> all() {
    return List.of(
        new ClassAncestryExtension(),
        new EnumFromExtension(),
        new ThrowableCodeExtension(),
        new ReflectionConstructorExtension(),
        new ReflectionSubclassExtension(),
        new SimpleXmlExtension(),
        new XmlReaderOpenExtension(),
        new DomElementNameExtension(),
        new PdoConnectExtension(),
        new DsMapDefaultExtension());
  }
}
