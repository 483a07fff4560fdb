package dev.howdah.internal.flow.call;

import dev.howdah.types.Conditional;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.TemplateOwner;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import dev.howdah.types.internal.rewriting.Substitutions;
import org.jspecify.annotations.Nullable;

/** Infers the templates of a signature from one call's arguments, and fills them in. */
final class Instantiation {
  /** Where a template stands, which decides whether its constants are kept. */
  private enum Position {
    EXACT,
    RESULT,
    OBJECT_IN_RESULT
  }

  private final Signature declared;
  private final Arguments arguments;
  private final TemplateMap inferred;

  private final @Nullable Type receiver;

  Instantiation(Signature declared, Arguments arguments, @Nullable Type receiver) {
    this.receiver = receiver;
    this.declared = declared;
    this.arguments = arguments;
    TemplateMap found = TemplateMap.EMPTY;
    for (int i = 0; i < declared.parameters().size(); i++) {
      Type wanted = declared.parameters().get(i).type();
      Type given = wanted.hasUnresolvedParts() ? passed(i) : null;
      if (given != null) {
        found = found.union(TemplateMap.infer(wanted, given));
      }
    }
    inferred = inferFromBounds(inferFromCondition(declared.returnType(), found)).resolved();
  }

  /** {@code ($id is class-string<T> ? T : mixed)} binds T. */
  private TemplateMap inferFromCondition(Type type, TemplateMap found) {
    Conditional conditional = type.asConditional();
    if (conditional == null) {
      return found;
    }
    String parameter = conditional.parameterName();
    TemplateMap all =
        parameter == null
            ? found
            : TemplateMap.infer(conditional.target(), argumentNamed(parameter)).union(found);
    return inferFromCondition(conditional.ifFalse(), inferFromCondition(conditional.ifTrue(), all));
  }

  /** {@code @template T of array<K, V>} also binds K and V. */
  private TemplateMap inferFromBounds(TemplateMap found) {
    TemplateMap all = found;
    for (Template template : declared.templates()) {
      Type bound = found.get(template.name());
      if (bound != null && template.bound().hasUnresolvedParts()) {
        all = all.union(TemplateMap.infer(template.bound(), bound));
      }
    }
    return all;
  }

  TemplateMap inferred() {
    return inferred;
  }

  private @Nullable Type passed(int index) {
    Type given = arguments.received(index);
    return given != null || arguments.isPending(index)
        ? given
        : declared.parameters().get(index).defaultValue();
  }

  Signature signature() {
    return declared.mapTypes(this::exactly).toBuilder()
        .returnType(result(declared.returnType()))
        .build();
  }

  /** A type that the call gives back. What a template puts into a generic object is generalised. */
  Type result(Type type) {
    return resolve(type, Position.RESULT);
  }

  /** A type with its templates as they were inferred, constants included. */
  Type exactly(Type type) {
    return resolve(type, Position.EXACT);
  }

  private Type resolve(Type type, Position position) {
    return type.hasUnresolvedParts()
        ? fill(Substitutions.parameters(type, this::argumentNamed), position)
        : type;
  }

  private Type argumentNamed(String name) {
    Type given = name.equals("this") ? receiver : null;
    for (int i = 0; i < declared.parameters().size(); i++) {
      if (declared.parameters().get(i).name().equals(name)) {
        given = passed(i);
      }
    }
    return given != null ? given : Types.MIXED;
  }

  private Type fill(Type type, Position position) {
    if (!type.hasUnresolvedParts()) {
      return type;
    }
    Template template = type.asTemplate();
    if (template == null) {
      Position inner =
          position == Position.RESULT && isObject(type) ? Position.OBJECT_IN_RESULT : position;
      return type.mapParts(part -> fill(part, inner));
    }
    if (template.isArgument() || isBoundByCallable(template)) {
      return type;
    }
    Type value = inferred.get(template.name());
    if (value == null) {
      Type fallback = template.defaultType();
      return fill(fallback != null ? fallback : template.bound(), position);
    }
    Type subtracted = type.getSubtractedType();
    Type narrowed = subtracted == null ? value : Types.remove(value, subtracted);
    return position == Position.OBJECT_IN_RESULT
        ? Substitutions.generalizeInferred(template, narrowed)
        : narrowed;
  }

  private static boolean isObject(Type type) {
    return !type.isUnion()
        && type.asConditional() == null
        && type.asSignature() == null
        && !type.getObjectClassNames().isEmpty();
  }

  /** The template of a {@code callable<T>(...)} within the signature is left for its own calls. */
  private boolean isBoundByCallable(Template template) {
    if (!template.owner().equals(TemplateOwner.ANONYMOUS)) {
      return false;
    }
    for (Template own : declared.templates()) {
      if (own.name().equals(template.name()) && own.owner().equals(template.owner())) {
        return false;
      }
    }
    return true;
  }
}
