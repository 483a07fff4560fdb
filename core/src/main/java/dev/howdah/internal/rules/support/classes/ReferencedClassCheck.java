package dev.howdah.internal.rules.support.classes;

import dev.howdah.internal.rules.support.Complaints;
import dev.howdah.internal.rules.support.RuleContext;
import dev.howdah.php.ast.Node;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Checks that the classes which a declared type names exist, are no traits and are spelled right.
 */
public final class ReferencedClassCheck {
  private final ReflectionProvider reflection;
  private final ClassNameCheck names;

  public ReferencedClassCheck(RuleContext context) {
    reflection = context.reflection();
    names = new ClassNameCheck(context);
  }

  /** What the check can report, given the identifiers for a trait. */
  public static List<String> identifiers(String... traitIdentifiers) {
    List<String> all = new ArrayList<>(ClassNameCheck.IDENTIFIERS);
    all.add("class.notFound");
    all.addAll(List.of(traitIdentifiers));
    return all;
  }

  /** Words both faults as "SUBJECT NAME.", such as "Parameter $a has invalid type Foo.". */
  public void check(
      Type type, Node at, String traitIdentifier, Supplier<String> subject, Complaints complaints) {
    check(
        type, at, traitIdentifier, (name, isTrait) -> subject.get() + " " + name + ".", complaints);
  }

  /** Words the faults as "SUBJECT contains unknown class" and "SUBJECT contains invalid type". */
  public void checkInTag(
      Type type, Node at, String traitIdentifier, Supplier<String> subject, Complaints complaints) {
    check(
        type,
        at,
        traitIdentifier,
        (name, isTrait) ->
            subject.get()
                + (isTrait ? " contains invalid type " : " contains unknown class ")
                + name
                + ".",
        complaints);
  }

  /**
   * Words the faults freely.
   *
   * @param message takes the name, and whether it is that of a trait and not an unknown one
   */
  public void check(
      Type type,
      Node at,
      String traitIdentifier,
      BiFunction<String, Boolean, String> message,
      Complaints complaints) {
    List<String> referenced = type.getReferencedClasses();
    for (int i = 0; i < referenced.size(); i++) {
      String name = referenced.get(i);
      ClassReflection found = reflection.findClass(name);
      if (found == null) {
        complaints.add("class.notFound", message.apply(name, false));
      } else if (found.isTrait()) {
        complaints.add(traitIdentifier, message.apply(name, true));
      }
      complaints.addAll(names.checkAtLevel(name, at));
    }
  }
}
