package dev.howdah.internal.rules.support.wording;

import dev.howdah.event.InFunction;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import dev.howdah.types.Verbosity;
import java.util.ArrayList;
import java.util.List;

/** How messages refer to declarations. */
public final class Naming {
  private Naming() {}

  /** The node that names a declaration; the node itself when it has no name. */
  public static Node nameOf(Node node) {
    Node name = null;
    if (node instanceof MethodDecl method) {
      name = method.name();
    } else if (node instanceof FunctionDecl function) {
      name = function.name();
    } else if (node instanceof ClassDecl declaration) {
      name = declaration.name();
    } else if (node instanceof PropertyHook hook) {
      name = hook.name();
    } else if (node instanceof PropertyItem item) {
      name = item.name();
    } else if (node instanceof Param param) {
      name = param.variable();
    }
    return name != null ? name : node;
  }

  public static String kindWithArticle(ClassKind kind) {
    return (kind == ClassKind.INTERFACE || kind == ClassKind.ENUM ? "an " : "a ") + kind.keyword();
  }

  /** Such as {@code interface Countable}. */
  public static String kindAndName(ClassReflection type) {
    return type.kind().keyword() + " " + type.displayName();
  }

  /** As {@link #kindAndName}, but {@code anonymous class} for one without a name. */
  public static String classSubject(ClassReflection type) {
    return type.isAnonymous() ? "anonymous class" : kindAndName(type);
  }

  /** Such as {@code Box<int>::get()}. */
  public static String method(MethodReflection method) {
    return method.declaringClass().displayNameWithArguments() + "::" + method.name() + "()";
  }

  /** Such as {@code Box<int>::$value}. */
  public static String property(PropertyReflection property) {
    return property.declaringClass().displayNameWithArguments() + "::$" + property.name();
  }

  /** Such as {@code Box::EMPTY}. */
  public static String constant(ClassConstantReflection constant) {
    return constant.declaringClass().displayNameWithArguments() + "::" + constant.name();
  }

  /** Such as {@code method Box::get()}, {@code set hook for property Box::$value}. */
  public static String routine(InFunction declaration) {
    Invokable reflection = declaration.reflection();
    if (!(reflection instanceof MethodReflection method)) {
      return reflection == null ? "anonymous function" : "function " + reflection.name() + "()";
    }
    if (declaration.function() instanceof PropertyHook hook) {
      return Ascii.toLower(hook.name().name())
          + " hook for property "
          + method.declaringClass().displayName()
          + "::$"
          + hookedProperty(method);
    }
    return "method " + method(method);
  }

  /** As {@link #routine}, at the start of a sentence. */
  public static String title(InFunction declaration) {
    return Wording.capitalize(routine(declaration));
  }

  /** As {@link #kindAndName}, at the start of a sentence. */
  public static String title(ClassReflection type) {
    return Wording.capitalize(kindAndName(type));
  }

  /** Such as {@code Static property Box::$count}. */
  public static String title(PropertyReflection property) {
    return (property.isStatic() ? "Static property " : "Property ") + property(property);
  }

  /** As {@link #title(PropertyReflection)}; that of an object shape goes by its receiver. */
  public static String title(PropertyReflection property, Expr fetch, Scope scope) {
    if (fetch instanceof PropertyFetch onObject) {
      Type receiver = scope.getType(onObject.receiver());
      if (receiver.unionMembers().stream().anyMatch(member -> member.asObjectShape() != null)) {
        return "Property " + type(receiver) + "::$" + property.name();
      }
    }
    return title(property);
  }

  /** The name of the property that a hook belongs to. */
  public static String hookedProperty(Invokable hook) {
    return hook.name().substring(1, hook.name().indexOf(':'));
  }

  /** The type with its values left out, as most messages about declarations print it. */
  public static String type(Type type) {
    return type.describe(Verbosity.TYPE_ONLY);
  }

  /** The identifier with this ending for each kind of class: {@code enum.duplicate} and so on. */
  public static List<String> forEachKind(String... endings) {
    List<String> identifiers = new ArrayList<>();
    for (String ending : endings) {
      for (ClassKind kind : ClassKind.values()) {
        identifiers.add(kind.keyword() + "." + ending);
      }
    }
    return identifiers;
  }
}
