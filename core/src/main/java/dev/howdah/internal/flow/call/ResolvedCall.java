package dev.howdah.internal.flow.call;

import dev.howdah.extension.CallExtension;
import dev.howdah.extension.ParameterTypeExtension;
import dev.howdah.internal.flow.BoundCall;
import dev.howdah.internal.flow.Flow;
import dev.howdah.internal.flow.FlowScope;
import dev.howdah.php.ast.Arg;
import dev.howdah.php.ast.CallLike;
import dev.howdah.reflection.Invokable;
import dev.howdah.types.Parameter;
import dev.howdah.types.Signature;
import dev.howdah.types.TemplateMap;
import dev.howdah.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call with its variant chosen. Templates are inferred when something needs them. */
public final class ResolvedCall implements BoundCall {
  private final Flow flow;
  private final CallLike node;
  private final CallTarget target;
  private final FlowScope scope;
  private final @Nullable Type[] types;
  private final Signature declared;
  private final Arguments arguments;
  private @Nullable Instantiation instantiation;
  private @Nullable Signature resolved;

  ResolvedCall(
      Flow flow, CallLike node, CallTarget target, @Nullable Type[] types, FlowScope scope) {
    this.flow = flow;
    this.node = node;
    this.target = target;
    this.scope = scope;
    this.types = types;
    declared = Variants.select(target, node.args(), types);
    arguments = new Arguments(node.args(), types, declared);
  }

  /**
   * Resolves a call whose arguments {@code scope} knows against a callee of the caller's choosing.
   */
  public static BoundCall of(
      Flow flow,
      CallLike node,
      @Nullable Invokable callee,
      List<Signature> variants,
      FlowScope scope) {
    @Nullable Type[] types = new Type[node.args().size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = scope.getType(node.args().get(i).value());
    }
    return new ResolvedCall(
        flow,
        node,
        callee == null ? CallTarget.ofCallable(variants) : CallTarget.of(flow, callee),
        types,
        scope);
  }

  @Override
  public CallLike node() {
    return node;
  }

  @Override
  public FlowScope scope() {
    return scope;
  }

  @Override
  public List<CallExtension> extensions() {
    return target.extensions();
  }

  @Override
  public @Nullable Invokable callee() {
    return target.callee();
  }

  @Override
  public String name() {
    return target.name();
  }

  @Override
  public @Nullable Type receiverType() {
    return target.receiverType();
  }

  @Override
  public Signature declaredSignature() {
    return declared;
  }

  @Override
  public Signature signature() {
    if (resolved == null) {
      // An extension that asks for the signature while it is being built gets the plain one.
      Signature plain = isGeneric() ? instantiation().signature() : declared;
      resolved = plain;
      resolved = withExtensions(plain);
    }
    return resolved;
  }

  private boolean isGeneric() {
    for (Parameter parameter : declared.parameters()) {
      if (parameter.type().hasUnresolvedParts()) {
        return true;
      }
    }
    return !declared.templates().isEmpty()
        || declared.returnType().hasUnresolvedParts()
        || !declared.assertions().isEmpty();
  }

  /** The first answer that one of the callee's extensions of this kind gives. */
  <E extends CallExtension> @Nullable Type askFirst(
      Class<E> kind, Function<E, @Nullable Type> question) {
    for (CallExtension extension : extensions()) {
      if (kind.isInstance(extension)) {
        Type answer = flow.ask(extension, this, () -> question.apply(kind.cast(extension)));
        if (answer != null) {
          return answer;
        }
      }
    }
    return null;
  }

  private Signature withExtensions(Signature plain) {
    Signature result = plain;
    for (CallExtension extension : extensions()) {
      if (extension instanceof ParameterTypeExtension typing) {
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : result.parameters()) {
          Type type = flow.ask(extension, this, () -> typing.parameterType(this, parameter));
          parameters.add(type == null ? parameter : parameter.toBuilder().type(type).build());
        }
        result = result.toBuilder().parameters(parameters).build();
      }
    }
    return result;
  }

  @Override
  public TemplateMap inferredTemplates() {
    return instantiation().inferred();
  }

  /** A declared type, such as the return type, as it is after this call. */
  Type result(Type type) {
    return type.hasUnresolvedParts() ? instantiation().result(type) : type;
  }

  /** As {@link #result}, with the constants that the arguments give kept. */
  Type exactly(Type type) {
    return instantiation().exactly(type);
  }

  private Instantiation instantiation() {
    if (instantiation == null) {
      instantiation = new Instantiation(declared, arguments, receiverType());
    }
    return instantiation;
  }

  @Override
  public int argumentCount() {
    return arguments.count();
  }

  @Override
  public boolean hasUnpackedArgument() {
    for (Arg arg : node.args()) {
      if (arg.unpack()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Arg argument(int index) {
    int position = arguments.positionAt(index);
    return position < 0 ? null : node.args().get(position);
  }

  @Override
  public @Nullable Type argumentType(int index) {
    int position = arguments.positionAt(index);
    if (position < 0) {
      return null;
    }
    Type type = types[position];
    return type != null ? type : flow.environment().closure();
  }

  @Override
  public @Nullable Parameter parameterOf(Arg argument) {
    int position = node.args().indexOf(argument);
    return position < 0 ? null : parameterAt(signature(), position);
  }

  /** The parameter of the declared or resolved signature for an argument's position in source. */
  @Nullable Parameter parameterAt(Signature signature, int position) {
    int index = arguments.parameterIndex(position);
    return index < 0 ? null : signature.parameters().get(index);
  }
}
