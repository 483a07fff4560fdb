package dev.howdah.reflection.internal.declaration;

import dev.howdah.php.ast.Assign;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.ExpressionStmt;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Modifiers;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.PropertyFetch;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.ast.TypeHint;
import dev.howdah.php.ast.Variable;
import dev.howdah.php.internal.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Summarises the members of one class. */
final class ClassBodyReader {
  final List<TraitUseDecl> traitUses = new ArrayList<>();
  final List<FunctionSummary> methods = new ArrayList<>();
  final List<PropertySummary> properties = new ArrayList<>();
  final List<ConstantSummary> constants = new ArrayList<>();

  private final SummaryReader reader;
  private final List<Stmt> members;

  ClassBodyReader(SummaryReader reader, ClassDecl node) {
    this.reader = reader;
    members = node.members();
    for (Stmt member : members) {
      if (member instanceof MethodDecl method) {
        addMethod(method);
      } else if (member instanceof PropertyDecl property) {
        addProperties(property);
      } else if (member instanceof ClassConstDecl constant) {
        addConstants(constant);
      } else if (member instanceof EnumCaseDecl enumCase) {
        addCase(enumCase);
      } else if (member instanceof TraitUseDecl use) {
        traitUses.add(use);
      }
    }
  }

  private static boolean isConstructor(MethodDecl method) {
    return Ascii.equalsLower(method.name().name(), "__construct");
  }

  private void addMethod(MethodDecl node) {
    methods.add(reader.function(node, node.name().name(), node.modifiers(), node.body() != null));
    for (Param param : isConstructor(node) ? node.params() : List.<Param>of()) {
      if (param.isPromoted()) {
        Header header =
            reader.header(
                param.name(),
                param.start(),
                param.modifiers(),
                param.docComment(),
                param.attributes());
        addProperty(header, param.type(), PropertySummary.Start.PROMOTED, param.hooks());
      }
    }
  }

  private void addProperties(PropertyDecl node) {
    for (PropertyItem item : node.items()) {
      Header header =
          reader.header(
              item.name().name(),
              node.start(),
              node.modifiers(),
              node.docComment(),
              node.attributes());
      addProperty(
          header,
          node.type(),
          item.defaultValue() != null
              ? PropertySummary.Start.DEFAULT_VALUE
              : PropertySummary.Start.UNSET,
          node.hooks());
    }
  }

  private void addProperty(
      Header header,
      @Nullable TypeHint type,
      PropertySummary.Start start,
      List<PropertyHook> hooks) {
    Expr assigned =
        type == null && header.modifiers().isPrivate()
            ? assignedInConstructor(header.name())
            : null;
    properties.add(
        new PropertySummary(
            header,
            type,
            start,
            isVirtual(header.name(), hooks),
            SummaryReader.detached(assigned),
            hook(header, hooks, "get"),
            hook(header, hooks, "set")));
  }

  private @Nullable FunctionSummary hook(Header property, List<PropertyHook> hooks, String kind) {
    for (PropertyHook hook : hooks) {
      if (Ascii.equalsLower(hook.name().name(), kind)) {
        return reader.function(
            hook,
            "$" + property.name() + "::" + kind,
            hook.modifiers(),
            hook.body() != null || hook.expr() != null);
      }
    }
    return null;
  }

  /** The value in the last {@code $this->name = ...} at the top level of the constructor. */
  private @Nullable Expr assignedInConstructor(String name) {
    Expr value = null;
    for (Stmt member : members) {
      List<Stmt> body =
          member instanceof MethodDecl method && isConstructor(method) ? method.body() : null;
      for (Stmt statement : body == null ? List.<Stmt>of() : body) {
        if (statement instanceof ExpressionStmt line
            && line.expr() instanceof Assign assign
            && isOwnProperty(assign.target(), name)) {
          value = assign.value();
        }
      }
    }
    return value;
  }

  static boolean isVirtual(String property, List<PropertyHook> hooks) {
    for (PropertyHook hook : hooks) {
      boolean shortSet = hook.expr() != null && Ascii.equalsLower(hook.name().name(), "set");
      if (shortSet || SummaryReader.contains(hook, node -> isOwnProperty(node, property))) {
        return false;
      }
    }
    return !hooks.isEmpty();
  }

  private static boolean isOwnProperty(Node node, String property) {
    return node instanceof PropertyFetch fetch
        && fetch.receiver() instanceof Variable variable
        && variable.isThis()
        && fetch.name() instanceof Identifier name
        && name.name().equals(property);
  }

  private void addConstants(ClassConstDecl node) {
    for (ConstItem item : node.items()) {
      Header header =
          reader.header(
              item.name().name(),
              node.start(),
              node.modifiers(),
              node.docComment(),
              node.attributes());
      constants.add(
          new ConstantSummary(header, node.type(), SummaryReader.detached(item.value()), false));
    }
  }

  private void addCase(EnumCaseDecl node) {
    Header header =
        reader.header(
            node.name().name(), node.start(), Modifiers.NONE, node.docComment(), node.attributes());
    constants.add(new ConstantSummary(header, null, SummaryReader.detached(node.value()), true));
  }
}
