package dev.howdah.internal.query;

import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstFetch;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.ConstStmt;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.FuncCall;
import dev.howdah.php.ast.FunctionDecl;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.NamespaceStmt;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.ast.UseItem;
import dev.howdah.php.ast.UseKind;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what a name in a file refers to or declares. */
final class NameMeanings {
  private NameMeanings() {}

  /**
   * The meanings of the first of these nested nodes. A member of a union has several: the combined
   * one, and then that of each class.
   */
  static List<Declared> of(FileView view, List<Node> path) {
    Declared meaning = null;
    if (path.get(0) instanceof Name name) {
      meaning = ofName(view, name, path);
    } else if (path.get(0) instanceof Identifier identifier) {
      MemberAccess access = MemberAccess.of(path.get(1));
      if (access != null) {
        return members(view, access, identifier.name(), path);
      }
      meaning = declaredBy(view, identifier.name(), path);
    }
    return meaning == null ? List.of() : List.of(meaning);
  }

  private static @Nullable Declared ofName(FileView view, Name name, List<Node> path) {
    ReflectionProvider reflection = view.reflection();
    Node parent = path.get(1);
    UseKind imported = parent instanceof UseItem item ? item.useKind() : null;
    if (parent instanceof FuncCall || imported == UseKind.FUNCTION) {
      return reflection.findFunction(name);
    }
    if (parent instanceof ConstFetch || imported == UseKind.CONSTANT) {
      return reflection.findConstant(name);
    }
    if (parent instanceof NamespaceStmt) {
      return null;
    }
    return reflection.findClass(
        name.isSpecial() ? view.facts().scopeOf(path).resolveName(name) : name.resolved());
  }

  private static List<Declared> members(
      FileView view, MemberAccess access, String name, List<Node> path) {
    Scope scope = view.facts().scopeOf(path);
    Type receiver = access.receiver(view.facts(), path);
    List<Type> receivers = new ArrayList<>(List.of(receiver));
    view.reflection().classesOf(receiver).forEach(owner -> receivers.add(owner.type()));
    List<Declared> members = new ArrayList<>();
    for (Type type : receivers) {
      MemberReflection member = access.find(scope, type, name);
      if (member != null) {
        members.add(member);
      }
    }
    return members;
  }

  private static @Nullable Declared declaredBy(FileView view, String name, List<Node> path) {
    Node parent = path.get(1);
    if (parent instanceof FunctionDecl function) {
      return view.reflection().declaredFunction(view.file().unit(), function);
    }
    if (parent instanceof ConstItem item && path.get(2) instanceof ConstStmt) {
      return view.reflection().findConstant(item.qualifiedName());
    }
    for (Node node : path) {
      if (node instanceof ClassDecl declaration) {
        return declaredIn(
            view.reflection().declaredClass(view.file().unit(), declaration), parent, name);
      }
    }
    return null;
  }

  private static @Nullable Declared declaredIn(
      ClassReflection owner, Node declaration, String name) {
    if (declaration instanceof MethodDecl) {
      return owner.findNativeMethod(name);
    } else if (declaration instanceof PropertyItem) {
      return owner.findNativeProperty(name);
    } else if (declaration instanceof ConstItem || declaration instanceof EnumCaseDecl) {
      return owner.findConstant(name);
    }
    return declaration instanceof ClassDecl ? owner : null;
  }
}
