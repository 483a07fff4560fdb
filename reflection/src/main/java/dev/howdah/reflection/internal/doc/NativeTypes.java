package dev.howdah.reflection.internal.doc;

import dev.howdah.php.ast.BuiltinTypeHint;
import dev.howdah.php.ast.ClassTypeHint;
import dev.howdah.php.ast.IntersectionTypeHint;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NullableTypeHint;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.UnionTypeHint;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.ClassHandle;
import dev.howdah.types.Symbols;
import dev.howdah.types.Template;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The meaning of native type declarations, and of the class names that are relative to a class. */
public final class NativeTypes {
  private NativeTypes() {}

  /** Implicit {@code mixed} for a null hint. */
  public static Type resolve(
      @Nullable TypeHint hint, @Nullable ClassReflection owner, Symbols symbols) {
    if (hint instanceof BuiltinTypeHint builtin) {
      return keyword(builtin.name());
    }
    if (hint instanceof ClassTypeHint named) {
      return ofName(named.name(), owner, symbols);
    }
    if (hint instanceof NullableTypeHint nullable) {
      return Types.addNull(resolve(nullable.type(), owner, symbols));
    }
    if (hint instanceof UnionTypeHint union) {
      return Types.union(resolveAll(union.types(), owner, symbols));
    }
    if (hint instanceof IntersectionTypeHint intersection) {
      List<Type> members = resolveAll(intersection.types(), owner, symbols);
      for (Type member : members) {
        if (!member.isObject().yes()) {
          return Types.ERROR;
        }
      }
      return Types.intersect(members);
    }
    return Types.MIXED;
  }

  /** The instances of the class that a name in source means. */
  public static Type ofName(Name name, @Nullable ClassReflection owner, Symbols symbols) {
    if (!name.isSpecial()) {
      return Types.object(symbols.classHandle(name.resolved()));
    }
    if (owner == null) {
      return Types.ERROR;
    }
    if (name.isSelf()) {
      return Types.object(owner.handle());
    }
    return name.isStatic() ? staticOf(owner) : parentOf(owner);
  }

  static Type staticOf(ClassReflection owner) {
    return Types.staticType(withOwnTemplates(owner));
  }

  /** In a class without a parent, the word is left as the name of a class that cannot exist. */
  static Type parentOf(ClassReflection owner) {
    ClassHandle parent = owner.parentHandle();
    return Types.object(parent != null ? parent : owner.handle().symbols().classHandle("parent"));
  }

  /** The type of the class as its own body sees it, where each template is one unknown type. */
  public static Type withOwnTemplates(ClassReflection owner) {
    List<Type> arguments = new ArrayList<>();
    for (Template template : owner.templates()) {
      arguments.add(Substitutions.toArguments(template.type()));
    }
    return arguments.isEmpty()
        ? Types.object(owner.handle())
        : Types.object(owner.handle(), arguments);
  }

  private static List<Type> resolveAll(
      List<TypeHint> hints, @Nullable ClassReflection owner, Symbols symbols) {
    List<Type> types = new ArrayList<>(hints.size());
    for (TypeHint hint : hints) {
      types.add(resolve(hint, owner, symbols));
    }
    return types;
  }

  private static Type keyword(String name) {
    return switch (name) {
      case "int" -> Types.INT;
      case "float" -> Types.FLOAT;
      case "string" -> Types.STRING;
      case "bool" -> Types.BOOL;
      case "true" -> Types.TRUE;
      case "false" -> Types.FALSE;
      case "null" -> Types.NULL;
      case "array" -> Types.ARRAY;
      case "iterable" -> Types.ITERABLE;
      case "callable" -> Types.CALLABLE;
      case "object" -> Types.OBJECT;
      case "void" -> Types.VOID;
      case "never" -> Types.NON_ACCEPTING_NEVER;
      case "mixed" -> Types.EXPLICIT_MIXED;
      default -> Types.ERROR;
    };
  }
}
