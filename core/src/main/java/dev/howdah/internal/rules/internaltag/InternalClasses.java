package dev.howdah.internal.rules.internaltag;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.wording.Naming;
import dev.howdah.internal.rules.support.wording.Wording;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.Name;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.rule.RuleMetadata;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Reports references to the internal classes of others. An identifier is given as a pattern such as
 * {@code new.internal*}, whose star stands for the kind of the class.
 */
final class InternalClasses {
  private InternalClasses() {}

  static RuleMetadata metadata(int level, String... patterns) {
    List<String> identifiers = new ArrayList<>();
    for (String pattern : patterns) {
      for (ClassKind kind : ClassKind.values()) {
        identifiers.add(identifier(pattern, kind));
      }
    }
    return RuleMetadata.level(level).and(identifiers);
  }

  static String identifier(String pattern, ClassKind kind) {
    return pattern.replace("*", Wording.capitalize(kind.keyword()));
  }

  /** The message is made from a phrase such as "internal class Foo". */
  static void check(
      Name name,
      String pattern,
      UnaryOperator<String> message,
      Scope scope,
      Complaints complaints) {
    if (!name.isSpecial()) {
      check(name.resolved(), pattern, message, scope, complaints.marking(name));
    }
  }

  static void check(
      Type type,
      String pattern,
      UnaryOperator<String> message,
      Scope scope,
      Complaints complaints) {
    for (String name : new LinkedHashSet<>(type.getReferencedClasses())) {
      check(name, pattern, message, scope, complaints);
    }
  }

  private static void check(
      String name,
      String pattern,
      UnaryOperator<String> message,
      Scope scope,
      Complaints complaints) {
    ClassReflection found = scope.getReflectionProvider().findClass(name);
    if (found != null && found.isInternal() && RootNamespaces.isForeign(found, scope)) {
      complaints.add(
          identifier(pattern, found.kind()),
          message.apply("internal " + Naming.kindAndName(found)));
    }
  }
}
