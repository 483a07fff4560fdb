package dev.howdah.internal.rules.internaltag;

import static java.util.Objects.requireNonNull;

import dev.howdah.internal.common.Syntax;
import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.GatheringRule;
import dev.howdah.internal.rules.support.code.Receivers;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.php.ast.CallLike;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.MethodCall;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.NodeKind;
import dev.howdah.php.ast.StaticCall;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method, property or constant that is used is not internal to others, nor is its class. */
final class InternalMemberRule extends GatheringRule<Expr> {
  /** The ways to use a member, with the words for each. */
  private enum Use {
    METHOD("method", "Call to", "method"),
    STATIC_METHOD("staticMethod", "Call to", "static method"),
    PROPERTY("property", "Access to", "property"),
    STATIC_PROPERTY("staticProperty", "Access to", "static property"),
    CONSTANT("classConstant", "Access to", "constant");

    final String family;
    final String verb;
    final String noun;

    Use(String family, String verb, String noun) {
      this.family = family;
      this.verb = verb;
      this.noun = noun;
    }

    static Use of(MemberReflection member) {
      if (member instanceof MethodReflection) {
        return member.isStatic() ? STATIC_METHOD : METHOD;
      }
      if (member instanceof PropertyReflection) {
        return member.isStatic() ? STATIC_PROPERTY : PROPERTY;
      }
      return CONSTANT;
    }

    String spell(String name) {
      return switch (this) {
        case METHOD, STATIC_METHOD -> name + "()";
        case PROPERTY, STATIC_PROPERTY -> "$" + name;
        case CONSTANT -> name;
      };
    }
  }

  InternalMemberRule() {
    super(Expr.class, declare());
  }

  private static RuleMetadata declare() {
    RuleMetadata metadata = RuleMetadata.level(0);
    for (Use use : Use.values()) {
      metadata =
          metadata
              .and(List.of(use.family + ".internal"))
              .and(InternalClasses.metadata(0, use.family + ".internal*").identifiers());
    }
    return metadata;
  }

  @Override
  public Set<NodeKind> nodeKinds() {
    return EnumSet.of(
        NodeKind.METHOD_CALL,
        NodeKind.STATIC_CALL,
        NodeKind.PROPERTY_FETCH,
        NodeKind.STATIC_PROPERTY_FETCH,
        NodeKind.CLASS_CONST_FETCH);
  }

  @Override
  protected void check(Expr node, Scope scope, Complaints complaints) {
    Node receiver =
        node instanceof ClassConstFetch fetch
            ? fetch.classRef()
            : requireNonNull(Syntax.appliedTo(node));
    if (!(nameOf(node) instanceof Identifier name)) {
      return;
    }
    MemberReflection member = find(node, Receivers.typeOf(receiver, scope), name.name(), scope);
    if (member != null && (member.isInternal() || member.declaringClass().isInternal())) {
      if (RootNamespaces.isForeign(member.declaringClass(), scope)) {
        report(member, complaints.marking(name));
      }
    } else if (receiver instanceof Name className) {
      Use use =
          node instanceof StaticCall
              ? Use.STATIC_METHOD
              : node instanceof ClassConstFetch ? Use.CONSTANT : Use.STATIC_PROPERTY;
      String what = use.noun + (member == null ? "" : " " + use.spell(member.name()));
      InternalClasses.check(
          className,
          use.family + ".internal*",
          named -> use.verb + " " + what + " on " + named + ".",
          scope,
          complaints);
    }
  }

  private static @Nullable Node nameOf(Expr node) {
    return switch (node.kind()) {
      case METHOD_CALL -> ((MethodCall) node).name();
      case STATIC_CALL -> ((StaticCall) node).name();
      case CLASS_CONST_FETCH -> ((ClassConstFetch) node).name();
      default -> Syntax.propertyName(node);
    };
  }

  private static @Nullable MemberReflection find(
      Expr node, Type receiver, String name, Scope scope) {
    if (node instanceof ClassConstFetch) {
      return scope.getReflectionProvider().findClassConstant(receiver, name);
    }
    return node instanceof CallLike
        ? scope.findMethod(receiver, name)
        : scope.findProperty(receiver, name);
  }

  private static void report(MemberReflection member, Complaints complaints) {
    Use use = Use.of(member);
    ClassReflection owner = member.declaringClass();
    String name = use.spell(member.name());
    if (member.isInternal()) {
      complaints.add(
          use.family + ".internal",
          use.verb
              + " internal "
              + use.noun
              + " "
              + owner.displayName()
              + "::"
              + name
              + RootNamespaces.ending(owner));
    } else {
      complaints.add(
          InternalClasses.identifier(use.family + ".internal*", owner.kind()),
          use.verb
              + " "
              + use.noun
              + " "
              + name
              + " of internal "
              + Naming.kindAndName(owner)
              + RootNamespaces.ending(owner));
    }
  }
}
