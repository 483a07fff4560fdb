package dev.howdah.reflection;

import dev.howdah.php.ast.ClassKind;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.ClassInfo;
import dev.howdah.types.Type;
import dev.howdah.types.Variance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, interface, trait or enum, possibly with type arguments. */
public interface ClassReflection extends Declared, ClassInfo {
  ClassKind kind();

  /** The name as messages print it, with type arguments: {@code Box<int>}. */
  String displayNameWithArguments();

  /** By the keyword, which makes all its properties read-only. */
  boolean isReadOnly();

  /** The flags of its {@code #[Attribute]}; -1 when it is not an attribute class. */
  int attributeFlags();

  /** {@code int} or {@code string} for a backed enum; otherwise null. */
  @Nullable Type backingType();

  /** One for each of {@link #templates}: the template itself where no argument is known. */
  List<Type> typeArguments();

  /** The call-site variance of each type argument; empty when all are invariant. */
  List<Variance> callSiteVariances();

  @Override
  ClassReflection withTypeArguments(List<Type> arguments);

  /** The type of its instances, with the type arguments if it has been given any. */
  Type type();

  /** The type of {@code $this} in its own methods. */
  Type thisType();

  /** How many {@link #templates} it has, which is known without resolving their bounds. */
  int templateCount();

  /**
   * The class that it is declared to extend, whether or not that exists; null without {@code
   * extends}.
   */
  @Nullable ClassHandle parentHandle();

  /** With the arguments from {@code @extends}; null when there is none, or it does not exist. */
  @Nullable ClassReflection parent();

  /** The parent, its parent and so on. */
  List<ClassReflection> parents();

  /** Those in its own {@code implements} list, or an interface's {@code extends} list. */
  List<ClassReflection> directInterfaces();

  /** All of them, inherited ones too. */
  List<ClassReflection> interfaces();

  /** Those that it uses directly, with the arguments from {@code @use}. */
  List<ClassReflection> traits();

  /** Whether it is the named class, or extends or implements it. */
  boolean isA(String className);

  /**
   * Itself or the parent, interface or trait of that name, however far up, with the arguments it
   * has here; null for any other name.
   */
  @Nullable ClassReflection findAncestor(String className);

  /** Its own or an inherited one; null when there is none. */
  @Nullable MethodReflection constructor();

  /**
   * A method that is declared in source, here or in an ancestor. Like the look-ups that follow, it
   * disregards visibility and gives null when there is none.
   */
  @Nullable MethodReflection findNativeMethod(String name);

  /** A native method, or one from {@code @method}, {@code @mixin} or an extension. */
  @Nullable MethodReflection findMethod(String name);

  /**
   * An instance or static property that is declared in source, here or in an ancestor unless it is
   * private there.
   */
  @Nullable PropertyReflection findNativeProperty(String name);

  /** A native property, or one from {@code @property}, {@code @mixin} or an extension. */
  @Nullable PropertyReflection findProperty(String name);

  /** A constant or an enum case. */
  @Nullable ClassConstantReflection findConstant(String name);

  /** The native methods, inherited ones too. */
  List<MethodReflection> methods();

  /** The native properties, with those that it inherits. */
  List<PropertyReflection> properties();

  /** The constants and enum cases, inherited ones too. */
  List<ClassConstantReflection> constants();

  /** What the docblocks of its members can refer to. */
  DocScope docScope();
}
