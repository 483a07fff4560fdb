package dev.howdah.internal.flow.call;

import static java.util.Objects.requireNonNull;

import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.Identifier;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.Template;
import dev.howdah.types.Trinary;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses among the signatures of an overloaded built-in, or of a union of callables. */
final class Variants {
  private Variants() {}

  static Signature select(CallTarget target, List<Arg> args, @Nullable Type[] types) {
    List<Signature> variants = target.variants();
    if (variants.size() == 1) {
      return variants.get(0);
    }
    Invokable callee = target.callee();
    if (callee == null) {
      return combine(variants);
    }
    if (!args.isEmpty() && args.get(args.size() - 1).name() != null) {
      variants = renamed(variants, callee.parameterNames());
    }
    List<Signature> candidates = new ArrayList<>();
    for (Signature variant : variants) {
      if (takes(variant, args)) {
        candidates.add(variant);
      }
    }
    if (candidates.size() <= 1) {
      return combine(candidates.isEmpty() ? variants : candidates);
    }
    List<Signature> best = bestFitting(candidates, args, types);
    return combine(best.isEmpty() ? candidates : best);
  }

  /** Those that surely take the arguments' types, or else those that may. */
  private static List<Signature> bestFitting(
      List<Signature> candidates, List<Arg> args, @Nullable Type[] types) {
    List<Signature> sure = new ArrayList<>();
    List<Signature> possible = new ArrayList<>();
    for (Signature candidate : candidates) {
      Trinary fit = fit(candidate, args, types);
      if (!fit.no()) {
        (fit.yes() ? sure : possible).add(candidate);
      }
    }
    return sure.isEmpty() ? possible : sure;
  }

  private static List<Signature> renamed(List<Signature> variants, List<String> names) {
    List<Signature> renamed = new ArrayList<>();
    for (Signature variant : variants) {
      List<Parameter> parameters = new ArrayList<>(variant.parameters());

      for (int i = 0; i < parameters.size() && i < names.size(); i++) {

        parameters.set(i, parameters.get(i).toBuilder().name(names.get(i)).build());
      }
      renamed.add(variant.toBuilder().parameters(parameters).build());
    }
    return renamed;
  }

  private static boolean takes(Signature variant, List<Arg> args) {
    int required = 0;
    for (Parameter parameter : variant.parameters()) {
      required += parameter.isOptional() ? 0 : 1;
    }
    for (Arg arg : args) {
      if (arg.unpack()) {
        return true;
      }
      Identifier name = arg.name();
      if (name != null
          && variant.parameters().stream()
              .noneMatch(parameter -> parameter.name().equals(name.name()))) {
        return false;
      }
    }
    return args.size() >= required
        && (variant.isVariadic() || args.size() <= variant.parameters().size());
  }

  private static Trinary fit(Signature variant, List<Arg> args, @Nullable Type[] types) {
    Arguments arguments = new Arguments(args, types, variant);
    Trinary fit = Trinary.YES;
    for (int i = 0; i < variant.parameters().size(); i++) {
      Type given = arguments.received(i);
      Type wanted = variant.parameters().get(i).type().templatesToBounds();
      if (given != null) {
        fit = fit.and(wanted.isMixed() ? Trinary.MAYBE : wanted.isSuperTypeOf(given).answer());
      } else if (arguments.isPending(i) && wanted.isCallable().no()) {
        fit = Trinary.NO;
      }
    }
    return fit;
  }

  /** One signature that takes what any of them takes, and gives what any of them gives. */
  static Signature combine(List<Signature> variants) {
    Signature combined = variants.get(0);
    for (Signature other : variants.subList(1, variants.size())) {
      List<Parameter> parameters = new ArrayList<>();
      for (int i = 0; i < Math.max(combined.parameters().size(), other.parameters().size()); i++) {
        parameters.add(combine(parameterAt(combined, i), parameterAt(other, i)));
        if (parameters.get(i).isVariadic()) {
          break;
        }
      }
      Set<Template> templates = new LinkedHashSet<>(combined.templates());
      templates.addAll(other.templates());
      combined =
          combined.toBuilder()
              .parameters(parameters)
              .templates(List.copyOf(templates))
              .variadic(combined.isVariadic() || other.isVariadic())
              .returnType(Types.union(combined.returnType(), other.returnType()))
              .nativeReturnType(Types.union(combined.nativeReturnType(), other.nativeReturnType()))
              .pure(combined.isPure().agree(other.isPure()))
              .build();
    }
    return combined;
  }

  private static @Nullable Parameter parameterAt(Signature signature, int index) {
    return index < signature.parameters().size() ? signature.parameters().get(index) : null;
  }

  private static Parameter combine(@Nullable Parameter first, @Nullable Parameter second) {
    if (first == null || second == null) {
      return requireNonNull(first != null ? first : second).toBuilder().optional(true).build();
    }
    return first.toBuilder()
        .name(
            first.name().equals(second.name()) ? first.name() : first.name() + "|" + second.name())
        .type(Types.union(first.type(), second.type()))
        .nativeType(Types.union(first.nativeType(), second.nativeType()))
        .optional(first.isOptional() || second.isOptional())
        .variadic(first.isVariadic() || second.isVariadic())
        .passing(first.isByReference() ? first.passing() : second.passing())
        .build();
  }
}
