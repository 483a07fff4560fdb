package dev.howdah.reflection.internal.hierarchy;

import dev.howdah.reflection.ClassReflection;
import dev.howdah.reflection.MagicMembers;
import dev.howdah.reflection.MethodReflection;
import dev.howdah.reflection.PropertyReflection;
import dev.howdah.reflection.internal.provider.MemberProvider;
import dev.howdah.reflection.internal.synthetic.ClosureMethods;
import dev.howdah.types.Signature;
import dev.howdah.types.Type;
import dev.howdah.types.Types;
import org.jspecify.annotations.Nullable;

/** The members that PHP's own classes provide without declaring them. */
public final class BuiltinMagic implements MemberProvider {
  @Override
  public @Nullable MethodReflection findMethod(ClassReflection owner, String name) {
    if (owner.is("closure")) {
      return ClosureMethods.find(owner, Signature.UNKNOWN, name);
    }
    if (!owner.is("soapclient")) {
      return null;
    }
    Type fault = Types.object(owner.handle().symbols().classHandle("SoapFault"));
    return MagicMembers.method(
        owner,
        name,
        Signature.UNKNOWN.toBuilder().returnType(Types.EXPLICIT_MIXED).throwType(fault).build());
  }

  @Override
  public @Nullable PropertyReflection findProperty(ClassReflection owner, String name) {
    if (!owner.is("simplexmlelement")) {
      return null;
    }
    Type element = Types.benevolent(Types.addNull(owner.type()));
    return MagicMembers.property(owner, name, element, Types.union(element, Types.SCALAR));
  }
}
