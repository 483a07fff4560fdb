package dev.howdah.reflection.internal.doc;

import dev.howdah.phpdoc.ast.AssertTag;
import dev.howdah.phpdoc.ast.DocTag;
import dev.howdah.phpdoc.ast.ParamClosureThisTag;
import dev.howdah.phpdoc.ast.ParamImmediatelyInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamLaterInvokedCallableTag;
import dev.howdah.phpdoc.ast.ParamOutTag;
import dev.howdah.phpdoc.ast.ParamTag;
import dev.howdah.phpdoc.ast.PhpDoc;
import dev.howdah.phpdoc.ast.ThrowsTag;
import dev.howdah.types.Assertion;
import dev.howdah.types.Conditional;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The resolved tags that describe a function, a member or a variable: those that can be inherited.
 *
 * @param returnInherited whether the return type was written for another declaration
 */
public record MemberTags(
    List<Template> templates,
    Map<String, Type> vars,
    Map<String, Type> params,
    Map<String, Type> paramOuts,
    Map<String, Type> closureThis,
    Map<String, Boolean> immediatelyInvoked,
    @Nullable Type returnType,
    boolean returnInherited,
    @Nullable Type throwsType,
    @Nullable Type selfOut,
    List<Assertion> assertions,
    Trinary pure,
    boolean namedArguments) {

  public static final MemberTags NONE = of(Map.of(), null);

  public static final MemberTags NO_NAMED_ARGUMENTS = stating(Map.of(), null, false);

  /** The tags of a docblock that states only these types. */
  public static MemberTags of(Map<String, Type> params, @Nullable Type returnType) {
    return stating(params, returnType, true);
  }

  private static MemberTags stating(
      Map<String, Type> params, @Nullable Type returnType, boolean namedArguments) {
    return new MemberTags(
        List.of(),
        Map.of(),
        params,
        Map.of(),
        Map.of(),
        Map.of(),
        returnType,
        false,
        null,
        null,
        List.of(),
        Trinary.MAYBE,
        namedArguments);
  }

  static MemberTags read(DocBlock doc) {
    PhpDoc syntax = doc.syntax();
    return new MemberTags(
        doc.templates(),
        Tags.typesByKey(
            syntax.varTags(),
            tag -> Objects.requireNonNullElse(tag.variableName(), ""),
            tag -> doc.resolve(tag.type())),
        Tags.typesByKey(
            syntax.paramTags(), ParamTag::parameterName, tag -> doc.resolve(tag.type())),
        Tags.typesByKey(
            syntax.paramOutTags(), ParamOutTag::parameterName, tag -> doc.resolve(tag.type())),
        Tags.typesByKey(
            syntax.paramClosureThisTags(),
            ParamClosureThisTag::parameterName,
            tag -> doc.resolve(tag.type())),
        readInvoked(syntax),
        Tags.typesByKey(syntax.returnTags(), tag -> "", tag -> doc.resolve(tag.type())).get(""),
        false,
        readThrows(doc),
        Tags.typesByKey(syntax.selfOutTags(), tag -> "", tag -> doc.resolve(tag.type())).get(""),
        readAssertions(doc),
        doc.hasFlag("pure") || doc.hasTag("@phan-side-effect-free")
            ? Trinary.YES
            : doc.hasFlag("impure") ? Trinary.NO : Trinary.MAYBE,
        !doc.hasFlag("no-named-arguments"));
  }

  private static Map<String, Boolean> readInvoked(PhpDoc syntax) {
    Map<String, Boolean> invoked = new LinkedHashMap<>();
    for (DocTag tag : syntax.tags()) {
      if (tag instanceof ParamImmediatelyInvokedCallableTag now) {
        invoked.put(now.parameterName(), true);
      } else if (tag instanceof ParamLaterInvokedCallableTag later) {
        invoked.put(later.parameterName(), false);
      }
    }
    return invoked.isEmpty() ? Map.of() : Collections.unmodifiableMap(invoked);
  }

  private static @Nullable Type readThrows(DocBlock doc) {
    List<Type> types = new ArrayList<>();
    for (ThrowsTag tag : Tags.strongest(doc.syntax().throwsTags())) {
      types.add(doc.resolve(tag.type()));
    }
    return types.isEmpty() ? null : Types.union(types);
  }

  private static List<Assertion> readAssertions(DocBlock doc) {
    List<Assertion> assertions = new ArrayList<>();
    for (AssertTag tag : Tags.strongest(doc.syntax().assertTags())) {
      Assertion.When when =
          switch (tag.condition()) {
            case ALWAYS -> Assertion.When.ALWAYS;
            case IF_TRUE -> Assertion.When.IF_TRUE;
            case IF_FALSE -> Assertion.When.IF_FALSE;
          };
      assertions.add(
          Assertion.builder(tag.parameterName(), doc.resolve(tag.type()))
              .when(when)
              .property(tag.propertyName())
              .method(tag.methodName())
              .negated(tag.isNegated())
              .equality(tag.isEquality())
              .build());
    }
    return List.copyOf(assertions);
  }

  /** The {@code @var} type for a property or constant of this name. */
  public @Nullable Type varType(String name) {
    Type named = vars.get(name);
    return named != null ? named : vars.get("");
  }

  /** These tags, with the gaps filled from another docblock of the same declaration. */
  public MemberTags over(MemberTags lower) {
    return fill(lower, lower.returnInherited);
  }

  /** These tags, with the gaps filled from an overridden declaration. */
  public MemberTags inheriting(MemberTags parent) {
    return fill(parent, true);
  }

  private MemberTags fill(MemberTags lower, boolean inherited) {
    return new MemberTags(
        fillTemplates(lower),
        vars.isEmpty() ? lower.vars : vars,
        fill(params, lower.params),
        fill(paramOuts, lower.paramOuts),
        fill(closureThis, lower.closureThis),
        fill(immediatelyInvoked, lower.immediatelyInvoked),
        returnType != null ? returnType : lower.returnType,
        returnType != null ? returnInherited : inherited,
        throwsType != null ? throwsType : lower.throwsType,
        selfOut != null ? selfOut : lower.selfOut,
        assertions.isEmpty() ? lower.assertions : assertions,
        pure.maybe() ? lower.pure : pure,
        namedArguments && lower.namedArguments);
  }

  /** Templates come along only with a tag that may use them. */
  private List<Template> fillTemplates(MemberTags lower) {
    if (lower.templates.isEmpty()
        || (params.keySet().containsAll(lower.params.keySet())
            && (returnType != null || lower.returnType == null))) {
      return templates;
    }
    Map<String, Template> byName = new LinkedHashMap<>();
    for (Template template : templates) {
      byName.put(template.name(), template);
    }
    for (Template template : lower.templates) {
      byName.putIfAbsent(template.name(), template);
    }
    return List.copyOf(byName.values());
  }

  private static <V> Map<String, V> fill(Map<String, V> upper, Map<String, V> lower) {
    if (upper.isEmpty() || lower.isEmpty()) {
      return upper.isEmpty() ? lower : upper;
    }
    Map<String, V> both = new LinkedHashMap<>(upper);
    lower.forEach(both::putIfAbsent);
    return Collections.unmodifiableMap(both);
  }

  /** The tags for a declaration whose parameters, matched by position, have other names. */
  public MemberTags renamed(List<String> from, List<String> to) {
    if (to.size() >= from.size() && to.subList(0, from.size()).equals(from)) {
      return this;
    }
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < from.size() && i < to.size(); i++) {
      names.put(from.get(i), to.get(i));
    }
    List<Assertion> moved = new ArrayList<>();
    for (Assertion assertion : assertions) {
      moved.add(
          assertion.toBuilder()
              .parameter(names.getOrDefault(assertion.parameter(), assertion.parameter()))
              .build());
    }
    return new MemberTags(
            templates,
            vars,
            rekey(params, names),
            rekey(paramOuts, names),
            rekey(closureThis, names),
            rekey(immediatelyInvoked, names),
            returnType,
            returnInherited,
            throwsType,
            selfOut,
            List.copyOf(moved),
            pure,
            namedArguments)
        .mapTypes(type -> renameSubjects(type, names));
  }

  private static <V> Map<String, V> rekey(Map<String, V> byParameter, Map<String, String> names) {
    Map<String, V> moved = new LinkedHashMap<>();
    byParameter.forEach(
        (name, value) -> {
          String renamed = names.get(name);
          if (renamed != null) {
            moved.put(renamed, value);
          }
        });
    return Collections.unmodifiableMap(moved);
  }

  private static Type renameSubjects(Type type, Map<String, String> names) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Conditional conditional = type.asConditional();
    String parameter = conditional == null ? null : conditional.parameterName();
    if (conditional == null || parameter == null) {
      return type.mapParts(part -> renameSubjects(part, names));
    }
    return Types.conditionalForParameter(
        names.getOrDefault(parameter, parameter),
        conditional.target(),
        renameSubjects(conditional.ifTrue(), names),
        renameSubjects(conditional.ifFalse(), names),
        conditional.isNegated());
  }

  public MemberTags mapTypes(UnaryOperator<Type> mapper) {
    List<Assertion> mapped = new ArrayList<>();
    for (Assertion assertion : assertions) {
      mapped.add(assertion.mapType(mapper));
    }
    List<Template> bounded = new ArrayList<>();
    for (Template template : templates) {
      bounded.add(Objects.requireNonNullElse(mapper.apply(template.type()).asTemplate(), template));
    }
    return new MemberTags(
        List.copyOf(bounded),
        map(vars, mapper),
        map(params, mapper),
        map(paramOuts, mapper),
        map(closureThis, mapper),
        immediatelyInvoked,
        returnType == null ? null : mapper.apply(returnType),
        returnInherited,
        throwsType == null ? null : mapper.apply(throwsType),
        selfOut == null ? null : mapper.apply(selfOut),
        List.copyOf(mapped),
        pure,
        namedArguments);
  }

  private static Map<String, Type> map(Map<String, Type> types, UnaryOperator<Type> mapper) {
    if (types.isEmpty()) {
      return types;
    }
    Map<String, Type> mapped = new LinkedHashMap<>();
    types.forEach((name, type) -> mapped.put(name, mapper.apply(type)));
    return Collections.unmodifiableMap(mapped);
  }
}
