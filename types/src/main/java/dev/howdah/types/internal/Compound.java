package dev.howdah.types.internal;

import dev.howdah.types.Verdict;

/** A type that knows better than the other side how it relates to it. */
interface Compound {
  Verdict isSubTypeOf(BaseType other);

  Verdict isAcceptedBy(BaseType other, boolean strictTypes);
}
