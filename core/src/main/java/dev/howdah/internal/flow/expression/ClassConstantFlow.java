package dev.howdah.internal.flow.expression;

import dev.howdah.internal.flow.ClassNames;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.Outcome;
import dev.howdah.internal.flow.state.Binding;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.ClassConstFetch;
import dev.howdah.php.ast.Expr;
import dev.howdah.php.ast.Identifier;
import dev.howdah.php.ast.Name;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassConstantReflection;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.List;

/** {@code Foo::BAR}, enum cases and {@code ::class}. */
public final class ClassConstantFlow {
  private ClassConstantFlow() {}

  public static Outcome evaluate(Flow flow, ClassConstFetch fetch, State before) {
    Outcome object = fetch.classRef() instanceof Expr expr ? flow.evaluate(expr, before) : null;
    State state = flow.pass(fetch.name(), object == null ? before : object.after());
    Binding remembered = state.remembered(fetch);
    if (remembered != null) {
      return flow.outcome(fetch, remembered, before, state);
    }
    Type owner =
        object == null
            ? ClassNames.instanceType(flow, (Name) fetch.classRef(), state.frame())
            : object.type();
    Type type;
    if (!(fetch.name() instanceof Identifier name)) {
      type = Types.MIXED;
    } else if (Ascii.equalsLower(name.name(), "class")) {
      type = className(flow, fetch, owner, state);
    } else {
      type =
          constant(
              flow,
              object == null ? owner : ClassNames.objectsOf(owner),
              name.name(),
              object != null ? owner.stringValue() == null : owner.isStatic());
    }
    return flow.outcome(fetch, type, type, before, state);
  }

  private static Type className(Flow flow, ClassConstFetch fetch, Type owner, State state) {
    ClassReflection self = state.frame().self();
    if (fetch.classRef() instanceof Name name
        && name.isParent()
        && (self == null || self.parent() == null)) {
      return Types.CLASS_STRING;
    }
    if (fetch.classRef() instanceof Name name
        && (!name.isStatic() || self == null || self.isFinal())) {
      return Types.classNameString(
          flow.reflection().classHandle(ClassNames.resolve(name, state.frame())));
    }
    List<Type> names = new ArrayList<>();
    for (Type member : owner.asTemplate() != null ? List.of(owner) : owner.unionMembers()) {
      if (member.isObject().no()) {
        return Types.ERROR;
      }
      names.add(classNameOf(flow, member, fetch));
    }
    return Types.union(names);
  }

  /** The name of an object's class, which is only certain when the class is final. */
  private static Type classNameOf(Flow flow, Type object, ClassConstFetch fetch) {
    List<ClassReflection> classes = flow.reflection().classesOf(object);
    boolean isTemplate = object.asTemplate() != null;
    if (classes.size() == 1
        && classes.get(0).isFinalByKeyword()
        && !classes.get(0).isEnum()
        && !isTemplate) {
      return Types.classNameString(classes.get(0).handle());
    }
    Type named = object.enumCaseName() != null ? classes.get(0).type() : object;
    Type string = isTemplate || !classes.isEmpty() ? Types.classString(named) : Types.CLASS_STRING;
    return fetch.classRef() instanceof Name
        ? string
        : Types.intersect(string, Types.LITERAL_STRING);
  }

  /** A constant read through {@code static} or an object may be overridden, unless it is final. */
  private static Type constant(Flow flow, Type owner, String name, boolean mayBeSubclass) {
    if (owner.isMixed()) {
      return Types.MIXED;
    }
    List<Type> types = new ArrayList<>();
    for (ClassReflection candidate : flow.reflection().classesOf(owner)) {
      ClassConstantReflection constant = candidate.findConstant(name);
      if (constant == null) {
        continue;
      }
      if (!mayBeSubclass || candidate.isFinal() || constant.isFinal() || constant.isEnumCase()) {
        types.add(flow.reflection().classConstantType(constant));
      } else {
        types.add(
            constant.nativeType() == null && constant.phpDocType() == null
                ? Types.MIXED
                : constant.declaredType());
      }
    }
    return types.isEmpty() ? Types.ERROR : Types.union(types);
  }
}
