package dev.howdah.internal.flow.declaration;

import static java.util.Objects.requireNonNull;

import dev.howdah.event.InProperty;
import dev.howdah.internal.common.QualifiedNames;
import dev.howdah.internal.flow.Completion;
import dev.howdah.internal.flow.Effects;
import dev.howdah.internal.flow.Events;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.GatheredClassBody;
import dev.howdah.internal.flow.function.Bodies;
import dev.howdah.internal.flow.state.Key;
import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.Attributed;
import dev.howdah.php.ast.ClassConstDecl;
import dev.howdah.php.ast.ClassDecl;
import dev.howdah.php.ast.ClassKind;
import dev.howdah.php.ast.ConstItem;
import dev.howdah.php.ast.EnumCaseDecl;
import dev.howdah.php.ast.MethodDecl;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.Param;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.php.ast.PropertyDecl;
import dev.howdah.php.ast.PropertyHook;
import dev.howdah.php.ast.PropertyItem;
import dev.howdah.php.ast.Stmt;
import dev.howdah.php.ast.TraitUseDecl;
import dev.howdah.php.internal.text.Ascii;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.Location;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.SourceUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Classes, interfaces and enums, with the bodies of their traits analysed as part of them. */
public final class ClassFlow {
  private final Flow flow;
  private final ClassReflection owner;
  private final GatheredClassBody gathered;

  /** The traits that have been entered for this class, so that each is analysed once. */
  private final Set<String> enteredTraits;

  private State state;

  /** Whether the {@code use} that brought this trait in renames or excludes methods. */
  private boolean hasAdaptations;

  private ClassFlow(
      Flow flow,
      ClassReflection owner,
      GatheredClassBody gathered,
      Set<String> enteredTraits,
      State state) {
    this.flow = flow;
    this.owner = owner;
    this.gathered = gathered;
    this.enteredTraits = enteredTraits;
    this.state = state;
  }

  public static Completion execute(Flow flow, ClassDecl node, State outer) {
    if (flow.isRecording() && (node.classKind() != ClassKind.TRAIT || flow.walksBareTraits())) {
      ClassReflection owner = flow.reflection().declaredClass(flow.unit(), node);
      State state = State.empty(outer.frame().inClass(owner)).inherit(outer, Key::isPermanent);
      GatheredClassBody gathered = new GatheredClassBody(node, owner);
      flow.visit(new Events.ClassStart(node, owner), state);
      new ClassFlow(flow, owner, gathered, new HashSet<>(), state).members(node);
      flow.visit(gathered, state);
    }
    return Completion.normal(outer);
  }

  private void members(ClassDecl node) {
    GatheredClassBody outerBody = flow.collectInto(gathered);
    try {
      flow.inBody(
          new Effects(),
          () -> {
            Bodies.visitAttributes(flow, node, state);
            List<Stmt> members = new ArrayList<>(node.members());
            // The constructor goes first, since the other methods start from what it establishes.
            members.sort(Comparator.comparing(member -> !isConstructor(member)));
            members.forEach(this::member);
            return state;
          });
    } finally {
      flow.collectInto(outerBody);
    }
  }

  private static boolean isConstructor(Stmt member) {
    return member instanceof MethodDecl method
        && Ascii.equalsLower(method.name().name(), "__construct");
  }

  private void member(Stmt member) {
    if (member instanceof MethodDecl method) {
      method(method);
      return;
    }
    flow.visit(member, state);
    if (member instanceof Attributed attributed) {
      Bodies.visitAttributes(flow, attributed, state);
    }
    if (member instanceof PropertyDecl declaration) {
      for (PropertyItem item : declaration.items()) {
        declaredProperty(declaration, item);
      }
    } else if (member instanceof ClassConstDecl declaration) {
      for (ConstItem item : declaration.items()) {
        flow.evaluate(item.value(), state);
      }
    } else if (member instanceof EnumCaseDecl declaration) {
      flow.pass(declaration.value(), state);
    } else if (member instanceof TraitUseDecl use) {
      use.traits().forEach(name -> trait(name, hasAdaptations || !use.adaptations().isEmpty()));
    }
  }

  private void method(MethodDecl method) {
    ClassReflection trait = state.frame().trait();
    MethodReflection imported = trait == null ? null : takenFromTrait(method);
    if (trait != null && imported == null) {
      return;
    }
    flow.visit(method, state);
    for (Param param : isConstructor(method) ? method.params() : List.<Param>of()) {
      if (param.isPromoted()) {
        promotedProperty(param);
      }
    }
    State constructed =
        FunctionFlow.run(
            flow,
            method,
            imported != null ? imported : flow.reflection().declaredMethod(owner, null, method),
            state);
    if (constructed != null) {
      state = state.inherit(constructed, key -> key.isPermanent() || key.describesThisForGood());
    }
  }

  /**
   * A trait's method as the class has it, under its alias if it has one; null when the class
   * overrides or excludes it.
   */
  private @Nullable MethodReflection takenFromTrait(MethodDecl method) {
    MethodReflection plain = owner.findNativeMethod(method.name().name());
    boolean isTaken = isDeclaredBy(plain, method);
    if (isTaken && (isConstructor(method) || !hasAdaptations)) {
      return plain;
    }
    for (MethodReflection alias : owner.methods()) {
      if (isDeclaredBy(alias, method) && !alias.name().equals(method.name().name())) {
        return alias;
      }
    }
    return isTaken ? plain : null;
  }

  private boolean isDeclaredBy(@Nullable MethodReflection reflection, MethodDecl node) {
    Location location = reflection == null ? null : reflection.location();
    return location != null
        && location.offset() == node.start()
        && location.file().equals(flow.unit().path());
  }

  private void declaredProperty(PropertyDecl declaration, PropertyItem item) {
    flow.pass(item.defaultValue(), state);
    property(
        item.name().name(),
        declaration.hooks(),
        reflection ->
            new Events.Property(
                item,
                declaration,
                reflection.name(),
                reflection,
                declaration.modifiers(),
                declaration.type(),
                item.defaultValue(),
                declaration.hooks()));
  }

  private void promotedProperty(Param param) {
    property(
        param.name(),
        param.hooks(),
        reflection ->
            new Events.Property(
                param,
                param,
                param.name(),
                reflection,
                param.modifiers(),
                param.type(),
                null,
                param.hooks()));
  }

  private void property(
      String name, List<PropertyHook> hooks, Function<PropertyReflection, InProperty> event) {
    PropertyReflection property =
        flow.reflection().declaredProperty(owner, state.frame().trait(), name);
    if (property == null) {
      return;
    }
    flow.visit(event.apply(property), state);
    for (PropertyHook hook : hooks) {
      flow.visit(hook, state);
      MethodReflection reflection =
          Ascii.equalsLower(hook.name().name(), "get") ? property.getHook() : property.setHook();
      if (reflection != null) {
        FunctionFlow.run(flow, hook, reflection, state);
      }
    }
  }

  private void trait(Name name, boolean isAdapted) {
    ClassReflection trait = owner.findAncestor(name.resolved());
    SourceUnit unit = trait == null || !trait.isTrait() ? null : flow.reflection().unitOf(trait);
    PhpFile syntax = unit == null ? null : flow.environment().analysedSyntax(unit);
    if (trait == null || unit == null || syntax == null || !enteredTraits.add(trait.name())) {
      return;
    }
    Location location = requireNonNull(trait.location());
    for (ClassDecl node : syntax.classDeclarations()) {
      Flow traitFlow =
          node.start() == location.offset() ? flow.enterTrait(trait.name(), unit, syntax) : null;
      if (traitFlow != null) {
        traitBody(traitFlow, node, trait, isAdapted);
      }
    }
  }

  private void traitBody(Flow traitFlow, ClassDecl node, ClassReflection trait, boolean isAdapted) {
    String namespace = QualifiedNames.namespaceOf(trait.name());
    State inside =
        state.in(
            state.frame().inTrait(trait, namespace, flow.reflection().traitDocScope(owner, trait)));
    traitFlow.visit(new Events.TraitStart(node, trait, owner), inside);
    ClassFlow body = new ClassFlow(traitFlow, owner, gathered, enteredTraits, inside);
    body.hasAdaptations = isAdapted;
    body.members(node);
  }
}
