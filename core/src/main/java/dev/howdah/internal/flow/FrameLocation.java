package dev.howdah.internal.flow;

import dev.howdah.internal.flow.state.State;
import dev.howdah.php.ast.FunctionLike;
import dev.howdah.php.ast.Name;
import dev.howdah.php.ast.PhpFile;
import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.DocScope;
import dev.howdah.reflection.Invokable;
import dev.howdah.reflection.MemberReflection;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.ReflectionProvider;
import dev.howdah.scope.ScopeLocation;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The half of a scope that depends only on the file and the frame. */
abstract class FrameLocation implements ScopeLocation {
  final Flow flow;
  final State state;

  FrameLocation(Flow flow, State state) {
    this.flow = flow;
    this.state = state;
  }

  @Override
  public ReflectionProvider getReflectionProvider() {
    return flow.reflection();
  }

  @Override
  public Path getFile() {
    return flow.unit().path();
  }

  @Override
  public PhpFile getSyntax() {
    return flow.syntax();
  }

  @Override
  public boolean isDeclareStrictTypes() {
    return flow.syntax().strictTypes();
  }

  @Override
  public String getNamespace() {
    return state.frame().namespace();
  }

  @Override
  public @Nullable ClassReflection getClassReflection() {
    return state.frame().owner();
  }

  @Override
  public @Nullable ClassReflection getTraitReflection() {
    return state.frame().trait();
  }

  @Override
  public @Nullable Invokable getFunction() {
    return state.frame().function();
  }

  @Override
  public @Nullable FunctionLike getFunctionNode() {
    return state.frame().node();
  }

  @Override
  public @Nullable Signature getFunctionSignature() {
    return state.frame().signature();
  }

  @Override
  public boolean isInAnonymousFunction() {
    return state.frame().isInClosure();
  }

  @Override
  public boolean isInClosureBind() {
    return !state.frame().boundTo().isEmpty();
  }

  @Override
  public DocScope getDocScope() {
    return state.frame().docScope();
  }

  @Override
  public String resolveName(Name name) {
    return ClassNames.resolve(name, state.frame());
  }

  @Override
  public Type resolveTypeByName(Name name) {
    return ClassNames.instanceType(flow, name, state.frame());
  }

  @Override
  public @Nullable MethodReflection findMethod(Type receiver, String name) {
    return flow.reflection().findMethod(receiver, name, state.frame().self());
  }

  @Override
  public @Nullable PropertyReflection findProperty(Type receiver, String name) {
    return flow.reflection().findProperty(receiver, name, state.frame().self());
  }

  @Override
  public boolean canAccess(MemberReflection member) {
    return member.isPublic() || fromAnyCaller(member::isAccessibleFrom);
  }

  @Override
  public boolean canWrite(PropertyReflection property) {
    return fromAnyCaller(property::isWritableFrom);
  }

  private boolean fromAnyCaller(Predicate<@Nullable ClassReflection> allowed) {
    for (ClassReflection bound : state.frame().boundTo()) {
      if (allowed.test(bound)) {
        return true;
      }
    }
    return allowed.test(state.frame().owner());
  }
}
