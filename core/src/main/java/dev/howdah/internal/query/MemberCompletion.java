package dev.howdah.internal.query;

import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Node;
import dev.howdah.php.ast.SourceText;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Declared;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.reflection.ResolvedDoc;
import dev.howdah.scope.Scope;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists the members that can follow a {@code ->} or {@code ::}. */
final class MemberCompletion {
  private final Scope scope;
  private final Type receiver;
  private final Set<String> methods = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> properties = new TreeSet<>();
  private final Set<String> constants = new TreeSet<>();
  private final Set<String> seenClasses = new HashSet<>();

  private MemberCompletion(Scope scope, Type receiver) {
    this.scope = scope;
    this.receiver = receiver;
  }

  /**
   * It goes by the operator, since the parser may have taken the next line's first word for the
   * name.
   */
  static List<MemberReflection> at(FileView view, int offset) {
    SourceText text = view.file().text();
    int end = Trees.wordStart(text, offset);
    while (end > 0 && Character.isWhitespace(text.byteAt(end - 1))) {
      end--;
    }
    String operator = end < 2 ? "" : text.text(end - 2, end);
    List<Node> path = view.around(end - 1);
    MemberAccess access =
        operator.equals("->") || operator.equals("::") ? MemberAccess.of(path.get(0)) : null;
    if (access == null) {
      return List.of();
    }
    return new MemberCompletion(view.facts().scopeOf(path), access.receiver(view.facts(), path))
        .members(access);
  }

  private List<MemberReflection> members(MemberAccess access) {
    ReflectionProvider reflection = scope.getReflectionProvider();
    reflection.classesOf(receiver).forEach(this::addNames);
    boolean hasInstance =
        !access.isStatic()
            || (access.target() instanceof Name name
                && name.isSpecial()
                && scope.hasVariable("this").yes());
    List<MemberReflection> members = new ArrayList<>();
    methods.forEach(
        name ->
            offer(
                members,
                scope.findMethod(receiver, name),
                member -> hasInstance || member.isStatic()));
    properties.forEach(
        name ->
            offer(
                members,
                scope.findProperty(receiver, name),
                member -> member.isStatic() == access.isStatic()));
    constants.forEach(
        name ->
            offer(
                members,
                reflection.findClassConstant(receiver, name),
                member -> access.isStatic()));
    members.sort(Comparator.comparing(Declared::name));
    return members;
  }

  private void offer(
      List<MemberReflection> members,
      @Nullable MemberReflection member,
      Predicate<MemberReflection> fits) {
    if (member != null && fits.test(member) && scope.canAccess(member)) {
      members.add(member);
    }
  }

  private void addNames(ClassReflection owner) {
    if (!seenClasses.add(owner.name())) {
      return;
    }
    owner.methods().forEach(method -> methods.add(method.name()));
    owner.properties().forEach(property -> properties.add(property.name()));
    owner.constants().forEach(constant -> constants.add(constant.name()));
    ResolvedDoc doc = owner.doc();
    methods.addAll(doc.methodSignatures().keySet());
    properties.addAll(doc.readablePropertyTypes().keySet());
    properties.addAll(doc.writablePropertyTypes().keySet());
    doc.mixinTypes()
        .forEach(mixin -> scope.getReflectionProvider().classesOf(mixin).forEach(this::addNames));
    owner.parents().forEach(this::addNames);
    owner.interfaces().forEach(this::addNames);
    owner.traits().forEach(this::addNames);
  }
}
