package dev.howdah.types.internal.base;

import dev.howdah.types.Verdict;

/** A type that knows better than the other side how it relates to it. */
public interface Compound {
  Verdict isSubTypeOf(BaseType other);

  Verdict isAcceptedBy(BaseType other, boolean strictTypes);
}
