package dev.howdah.types;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The class, function, method or callable type that declares a template. */
public final class TemplateOwner {
  /** The owner of the templates of a {@code callable<T>(...)} or a closure. */
  public static final TemplateOwner ANONYMOUS = new TemplateOwner(null, null);

  private final @Nullable String className;
  private final @Nullable String functionName;

  private TemplateOwner(@Nullable String className, @Nullable String functionName) {
    this.className = className;
    this.functionName = functionName;
  }

  public static TemplateOwner ofClass(String name) {
    return new TemplateOwner(name, null);
  }

  public static TemplateOwner ofFunction(String name) {
    return new TemplateOwner(null, name);
  }

  public static TemplateOwner ofMethod(String className, String name) {
    return new TemplateOwner(className, name);
  }

  /** Null unless the owner is a class or a method. */
  public @Nullable String className() {
    return className;
  }

  /** The function or the method; null for any other owner. */
  public @Nullable String functionName() {
    return functionName;
  }

  /** As it is printed after a template's name: {@code class Box}, {@code function map()}. */
  public String describe() {
    if (className == null) {
      return functionName == null ? "anonymous function" : "function " + functionName + "()";
    }
    return functionName == null
        ? "class " + className
        : "method " + className + "::" + functionName + "()";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TemplateOwner owner
        && Objects.equals(className, owner.className)
        && Objects.equals(functionName, owner.functionName);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(className) + Objects.hashCode(functionName);
  }
}
